package org.metataxis.formats.filter;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.metataxis.files.catalog.CatalogFormat;
import org.metataxis.formats.dita.Dita;
import org.metataxis.formats.file.EmbeddedData;
import org.metataxis.formats.file.StreamingFilter;
import org.metataxis.formats.html.Html;
import org.metataxis.formats.markdown.Markdown;
import org.metataxis.formats.office.Docx;
import org.metataxis.formats.office.Odt;
import org.metataxis.formats.office.Pptx;
import org.metataxis.formats.office.Xlsx;
import org.metataxis.formats.splice.Catalogs;
import org.metataxis.formats.splice.Po;
import org.metataxis.formats.subtitles.Subtitles;
import org.metataxis.formats.xliff.Xliff;

/** The formats, by the endings of their files. A filter's libraries load when it is asked for. */
public enum FileType {
  HTML("text/html", "html?|xhtml"),
  MARKDOWN("text/markdown", "md|markdown"),
  MDX("text/mdx", "mdx"),
  DITA("application/dita+xml", "dita|ditamap"),
  DOCX("application/vnd.openxmlformats-officedocument.wordprocessingml.document", "docx"),
  XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", "xlsx"),
  PPTX("application/vnd.openxmlformats-officedocument.presentationml.presentation", "pptx"),
  ODT("application/vnd.oasis.opendocument.text", "odt"),
  XLIFF("application/xliff+xml", "xlf|(?:sdl|mq)?xliff"),
  PO("text/x-gettext-translation", "pot?"),
  PROPERTIES("text/x-java-properties", CatalogFormat.PROPERTIES),
  JSON("application/json", CatalogFormat.JSON),
  ARB("application/x-arb+json", CatalogFormat.ARB),
  YAML("application/yaml", CatalogFormat.YAML),
  ANDROID("application/x-android-strings+xml", CatalogFormat.ANDROID),
  APPLE_STRINGS("text/x-apple-strings", CatalogFormat.APPLE_STRINGS),
  APPLE_PLURALS("application/x-apple-stringsdict+xml", CatalogFormat.APPLE_PLURALS),
  XCODE("application/x-xcstrings+json", CatalogFormat.XCODE),
  RESX("text/microsoft-resx", CatalogFormat.RESX),
  QT("application/x-linguist+xml", CatalogFormat.QT),
  SRT("application/x-subrip", "srt"),
  WEBVTT("text/vtt", "vtt");

  private final String mediaType;
  private final Pattern ending;
  private final @Nullable CatalogFormat catalog;

  FileType(String mediaType, String endings) {
    this.mediaType = mediaType;
    this.ending = Pattern.compile("(?i)\\.(" + endings + ")(\\.gz|\\.xz)?$");
    this.catalog = null;
  }

  FileType(String mediaType, CatalogFormat catalog) {
    this.mediaType = mediaType;
    this.ending = catalog.ending();
    this.catalog = catalog;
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

  /** Tells a format of running text in one language, whose units have no keys. */
  boolean isProse() {
    return catalog == null && this != XLIFF && this != PO;
  }

  boolean isText() {
    return this != DOCX && this != XLSX && this != PPTX && this != ODT;
  }

  StreamingFilter filter() {
    return switch (this) {
      case HTML -> new EmbeddedData(new Html());
      case MARKDOWN -> new EmbeddedData(new Markdown(false));
      case MDX -> new EmbeddedData(new Markdown(true));
      case DITA -> new Dita();
      case DOCX -> new Docx();
      case XLSX -> new Xlsx();
      case PPTX -> new Pptx();
      case ODT -> new Odt();
      case XLIFF -> new Xliff();
      case PO -> new Po();
      case PROPERTIES, JSON, ARB, YAML, ANDROID, APPLE_STRINGS, APPLE_PLURALS, XCODE, RESX, QT ->
          new Catalogs(Objects.requireNonNull(catalog));
      case SRT -> new Subtitles(false);
      case WEBVTT -> new Subtitles(true);
    };
  }
}
