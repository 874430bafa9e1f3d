/** What makes the workbench look like Graft. */
@NullMarked
package dev.graft.branding;

import org.jspecify.annotations.NullMarked;
