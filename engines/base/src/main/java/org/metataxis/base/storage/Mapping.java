package org.metataxis.base.storage;

import java.io.IOException;
import java.lang.ref.Cleaner;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/**
 * A stretch of a file in memory, and the way to let go of it at once. Left alone, Java unmaps a
 * file only when it happens to collect the buffer, and until then Windows neither renames nor
 * deletes it.
 *
 * @param unmap after which nothing may read the bytes; a mapping that is merely forgotten is
 *     collected
 */
record Mapping(ByteBuffer bytes, Runnable unmap) {
  /** From this release on, Java has a supported way to unmap, and warns of the older one. */
  private static final int FIRST_WITH_ARENAS = 22;

  static Mapping of(FileChannel channel, long from, long length) throws IOException {
    try {
      return Runtime.version().feature() >= FIRST_WITH_ARENAS
          ? inArena(channel, from, length)
          : withCleaner(channel.map(FileChannel.MapMode.READ_ONLY, from, length));
    } catch (ReflectiveOperationException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
    }
  }

  private static Mapping inArena(FileChannel channel, long from, long length)
      throws ReflectiveOperationException {
    Class<?> arenas = Class.forName("java.lang.foreign.Arena");
    Object arena = arenas.getMethod("ofShared").invoke(null);
    Method map =
        FileChannel.class.getMethod(
            "map", FileChannel.MapMode.class, long.class, long.class, arenas);
    Object segment = map.invoke(channel, FileChannel.MapMode.READ_ONLY, from, length, arena);
    ByteBuffer bytes = (ByteBuffer) map.getReturnType().getMethod("asByteBuffer").invoke(segment);
    Method close = arenas.getMethod("close");
    return new Mapping(bytes, Forgotten.CLEANER.register(bytes, () -> call(close, arena))::clean);
  }

  private static Mapping withCleaner(ByteBuffer bytes) {
    try {
      Class<?> unsafe = Class.forName("sun.misc.Unsafe");
      Field instance = unsafe.getDeclaredField("theUnsafe");
      instance.setAccessible(true);
      Object receiver = instance.get(null);
      Method clean = unsafe.getMethod("invokeCleaner", ByteBuffer.class);
      return new Mapping(bytes, () -> call(clean, receiver, bytes));
    } catch (ReflectiveOperationException e) {
      // A runtime without the module jdk.unsupported leaves it to the collector.
      return new Mapping(bytes, () -> {});
    }
  }

  private static void call(Method method, Object receiver, Object... arguments) {
    try {
      method.invoke(receiver, arguments);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Cannot unmap a file", e);
    }
  }

  /** Closes the arenas that nobody closes. Its thread starts only where arenas are used. */
  private static final class Forgotten {
    static final Cleaner CLEANER = Cleaner.create();
  }
}
