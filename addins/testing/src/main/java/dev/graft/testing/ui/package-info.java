/** Tests in the window: the gutter, the menus and the Tests pad. */
@NullMarked
package dev.graft.testing.ui;

import org.jspecify.annotations.NullMarked;
