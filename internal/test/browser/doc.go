// Package browser drives examples/webpage in Chromium. The tests have the build tag
// "integration", and make integration runs them. It is a module of its own, so that
// the SDK does not require the browser's driver.
//
// To look at the pages, give the tests a folder with -screenshots.
package browser
