package org.metataxis.formats.filter;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import org.metataxis.formats.file.StreamingFilter;
import org.metataxis.formats.okapi.Docx;
import org.metataxis.formats.okapi.Html;
import org.metataxis.formats.okapi.JavaProperties;
import org.metataxis.formats.okapi.Json;
import org.metataxis.formats.okapi.Odt;
import org.metataxis.formats.splice.Markdown;
import org.metataxis.formats.splice.Po;
import org.metataxis.formats.splice.Subtitles;
import org.metataxis.formats.splice.Xliff;

/** The formats, by the endings of their files. A filter's libraries load when it is asked for. */
public enum FileType {
  HTML("text/html", "html?|xhtml"),
  MARKDOWN("text/markdown", "md|markdown"),
  DOCX("application/vnd.openxmlformats-officedocument.wordprocessingml.document", "docx"),
  ODT("application/vnd.oasis.opendocument.text", "odt"),
  XLIFF("application/xliff+xml", "xlf|xliff"),
  PO("text/x-gettext-translation", "pot?"),
  PROPERTIES("text/x-java-properties", "properties"),
  JSON("application/json", "json"),
  SRT("application/x-subrip", "srt"),
  WEBVTT("text/vtt", "vtt");

  private final String mediaType;
  private final Pattern ending;

  FileType(String mediaType, String endings) {
    this.mediaType = mediaType;
    this.ending = Pattern.compile("(?i)\\.(" + endings + ")(\\.gz|\\.xz)?$");
  }

  /** Returns the format that a file's name stands for. */
  public static Optional<FileType> named(String name) {
    return Arrays.stream(values()).filter(type -> type.ending.matcher(name).find()).findAny();
  }

  /** Returns the format of a media type. */
  public static Optional<FileType> of(String mediaType) {
    return Arrays.stream(values()).filter(type -> type.mediaType.equals(mediaType)).findAny();
  }

  /** Returns its media type. */
  public String mediaType() {
    return mediaType;
  }

  boolean isText() {
    return this != DOCX && this != ODT;
  }

  StreamingFilter filter() {
    return switch (this) {
      case HTML -> new Html();
      case MARKDOWN -> new Markdown();
      case DOCX -> new Docx();
      case ODT -> new Odt();
      case XLIFF -> new Xliff();
      case PO -> new Po();
      case PROPERTIES -> new JavaProperties();
      case JSON -> new Json();
      case SRT -> new Subtitles(false);
      case WEBVTT -> new Subtitles(true);
    };
  }
}
