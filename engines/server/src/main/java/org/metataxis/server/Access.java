package org.metataxis.server;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.text.BadInputException;
import org.metataxis.server.http.SiteGuard;

/**
 * Where a server listens, and who may call it.
 *
 * @param port 0 for any that is free
 * @param key what clients must send, or null
 * @param hosts further names that the server goes by
 * @param origins other sites whose pages may call it
 */
public record Access(
    String host, int port, @Nullable String key, Set<String> hosts, Set<String> origins) {
  /** The address that only this machine reaches. */
  public static final String LOOPBACK = "127.0.0.1";

  /** Returns access for every program on this machine, and for no other. */
  public static Access local(int port) {
    return new Access(LOOPBACK, port, null, Set.of(), Set.of());
  }

  /** Tells whether only this machine reaches the server. */
  public boolean isLoopback() {
    return address().isLoopbackAddress();
  }

  InetAddress address() {
    try {
      return InetAddress.getByName(host);
    } catch (UnknownHostException e) {
      throw new BadInputException(host, "is no address, and no name that this machine knows");
    }
  }

  /** On a network a server goes by names that it cannot know, and its key keeps other sites out. */
  SiteGuard guard() {
    Set<String> names = new HashSet<>(hosts);
    names.add(key != null && !isLoopback() ? SiteGuard.ANY : host);
    return new SiteGuard(names, origins);
  }

  @Override
  public String toString() {
    return host + ", port " + port;
  }
}
