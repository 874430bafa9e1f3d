/** The rows, panels and menus that several features show. */
@NullMarked
package dev.graft.assist.view;

import org.jspecify.annotations.NullMarked;
