// Package ocapi holds no code. Its folder has the specs of Salesforce OCAPI, and
// the tests of the packages generated from them.
package ocapi
