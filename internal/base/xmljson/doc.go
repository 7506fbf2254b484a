// Package xmljson reads the XML that a server writes in place of JSON.
//
// [Convert] gives the JSON as far as the XML alone can tell:
//
//   - an element with children is an object, in which a repeated name is a list;
//   - one whose children are all <item> is a list;
//   - text is a string, except that a small integer outside CDATA is a number;
//   - an empty element is "";
//   - attributes, comments and namespaces are dropped.
//
// That leaves open whether an element is a list of one, what an empty one
// stands for, and whether text is a number. [Unmarshal] settles those by the
// type of the destination.
package xmljson
