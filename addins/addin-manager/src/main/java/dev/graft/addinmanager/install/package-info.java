/** Packages and repositories, and the way from either into the user directory. */
@NullMarked
package dev.graft.addinmanager.install;

import org.jspecify.annotations.NullMarked;
