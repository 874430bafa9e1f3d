/** The Addins window and the Addin Tree pad. These classes load only where the workbench runs. */
@NullMarked
package dev.graft.addinmanager.ui;

import org.jspecify.annotations.NullMarked;
