package org.metataxis.files.corpus.format;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.metataxis.core.text.BadInputException;

/** Lists the files below a folder, through links, without the hidden ones. */
public final class FolderListing extends SimpleFileVisitor<Path> {
  private final Path folder;
  private final List<Path> files = new ArrayList<>();

  private FolderListing(Path folder) {
    this.folder = folder;
  }

  /** Returns them in the order of their paths, with those that cannot be read. */
  public static List<Path> of(Path folder) {
    FolderListing listing = new FolderListing(folder);
    try {
      Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, listing);
    } catch (IOException e) {
      throw new BadInputException(folder, "cannot be listed (" + e + ")");
    }
    listing.files.sort(Comparator.comparing(Path::toString));
    return listing.files;
  }

  private boolean isHidden(Path path) {
    return !path.equals(folder) && String.valueOf(path.getFileName()).startsWith(".");
  }

  @Override
  public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
    return isHidden(directory) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
    if (!isHidden(file) && !attributes.isOther()) {
      files.add(file);
    }
    return FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFileFailed(Path file, IOException e) throws IOException {
    if (file.equals(folder)) {
      throw e;
    }
    if (!(e instanceof FileSystemLoopException) && !isHidden(file)) {
      files.add(file);
    }
    return FileVisitResult.CONTINUE;
  }
}
