/** Mirrors input folders to an output folder, and remembers what is done so that a run resumes. */
package org.metataxis.cli.folder;
