/**
 * Runs in the tests' JVM, on the project's own JUnit Platform. It keeps to Java 8 and to the
 * launcher API of Platform 1.0.
 */
package dev.graft.testing.runner;
