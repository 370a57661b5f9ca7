// Package browsertest tests the portal in headless Chromium. Run it with `make browser`.
//
// It reads three variables of the environment:
//
//	OAISCOUT_AXE          the path of axe-core's axe.min.js, which make sets
//	OAISCOUT_CHROMIUM     the browser, if it is not on PATH
//	OAISCOUT_SCREENSHOTS  an absolute directory in which to save a picture of every page; optional
package browsertest
