/** From a deployment to a list of files, and from that list to the disk. */
@NullMarked
package dev.graft.deploy.files;

import org.jspecify.annotations.NullMarked;
