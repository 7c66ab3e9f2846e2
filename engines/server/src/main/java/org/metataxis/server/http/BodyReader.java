package org.metataxis.server.http;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import org.eclipse.jetty.http.MultiPart;
import org.eclipse.jetty.http.MultiPartConfig;
import org.eclipse.jetty.http.MultiPartFormData;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;

/**
 * Reads the parameters and files in a request's body.
 *
 * @param mostBytes the limit for a body without files
 * @param mostFileBytes the limit for one with files
 * @param folder where large parts wait until their call ends
 */
public record BodyReader(int mostBytes, long mostFileBytes, Path folder) {
  /** Room for the fields and headers around a file. */
  private static final int ENVELOPE = 1 << 16;

  private static final int MOST_PARTS = 1100;

  void read(Call call) {
    String type = call.header("Content-Type").orElse("");
    String kind = type.toLowerCase(Locale.ROOT);
    if (kind.startsWith("multipart/form-data")) {
      readParts(call, type);
      return;
    }
    String body = decode(bytesOf(call.request()));
    // Tools such as curl call any body a form unless they are told otherwise.
    if (kind.startsWith("application/x-www-form-urlencoded") && !body.startsWith("{")) {
      call.parameters().addForm(body);
    } else if (!body.isBlank()) {
      call.parameters().addAll(Json.parse(body, "The request's body"));
    }
  }

  private byte[] bytesOf(Request request) {
    if (request.getLength() > mostBytes) {
      throw tooLarge("request", mostBytes);
    }
    try {
      byte[] bytes = Request.asInputStream(request).readNBytes(mostBytes + 1);
      if (bytes.length > mostBytes) {
        throw tooLarge("request", mostBytes);
      }
      return bytes;
    } catch (Refusal e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw Refusal.badRequest("The request's body did not arrive whole");
    }
  }

  private void readParts(Call call, String type) {
    MultiPartFormData.Parts parts = partsOf(call.request(), type);
    call.attach(parts);
    long fieldBytes = 0;
    for (MultiPart.Part part : parts) {
      if (part.getFileName() == null) {
        fieldBytes += part.getLength();
        if (fieldBytes > mostBytes) {
          throw tooLarge("request", mostBytes);
        }
        call.parameters().add(Objects.toString(part.getName(), ""), textOf(part));
      } else if (part.getLength() > mostFileBytes) {
        throw tooLarge("file", mostFileBytes);
      }
    }
  }

  private static String textOf(MultiPart.Part part) {
    try (InputStream in = Content.Source.asInputStream(part.createContentSource())) {
      return decode(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private MultiPartFormData.Parts partsOf(Request request, String type) {
    long most = mostFileBytes + ENVELOPE;
    if (request.getLength() > most) {
      throw tooLarge("file", mostFileBytes);
    }
    MultiPartConfig limits =
        new MultiPartConfig.Builder()
            .location(folder)
            .maxParts(MOST_PARTS)
            .maxSize(most)
            .maxPartSize(most)
            .maxMemoryPartSize(ENVELOPE)
            .useFilesForPartsWithoutFileName(true)
            .build();
    try {
      return MultiPartFormData.getParts(request, request, type, limits);
    } catch (RuntimeException e) {
      throw Request.getContentBytesRead(request) > most
          ? tooLarge("file", mostFileBytes)
          : Refusal.badRequest("The request's body is not valid multipart/form-data");
    }
  }

  private static String decode(byte[] bytes) {
    try {
      String text = StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return text.startsWith("\ufeff") ? text.substring(1) : text;
    } catch (CharacterCodingException e) {
      throw Refusal.badRequest("The request's body is not UTF-8");
    }
  }

  private static Refusal tooLarge(String what, long limit) {
    return Refusal.tooLarge(
        String.format(Locale.ROOT, "The %s is larger than the limit of %,d bytes", what, limit));
  }
}
