package dev.lenient.internal.host.observer;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.SocketAddress;
import java.nio.channels.NetworkChannel;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** Tells a connection to a server in this JVM, whose code has its probes, from any other. */
final class SocketWatch {
  private final InputWatch inputs;
  private final List<Object> listeners = new CopyOnWriteArrayList<>();

  /** By their hashes of identity. A pool may keep one for later tests. */
  private final Set<Integer> leadingOutside = ConcurrentHashMap.newKeySet();

  SocketWatch(InputWatch inputs) {
    this.inputs = inputs;
  }

  /** Takes a server's socket or channel. */
  void listens(Object listener) {
    listeners.removeIf(each -> portOf(each) < 0);
    listeners.add(listener);
  }

  /** A method that takes a host and a port goes on to one that takes an address. */
  void connects(Object socket, @Nullable Object target) {
    if (target instanceof SocketAddress address
        && !isServedHere(address)
        && !Stack.here().isTools()) {
      leadingOutside.add(System.identityHashCode(socket));
      inputs.goesOutside();
    }
  }

  void writes(Object socket) {
    if (!leadingOutside.isEmpty() && leadingOutside.contains(System.identityHashCode(socket))) {
      inputs.goesOutside();
    }
  }

  private boolean isServedHere(SocketAddress address) {
    return address instanceof InetSocketAddress target
        && isThisHost(target.getAddress())
        && listeners.stream().anyMatch(each -> portOf(each) == target.getPort());
  }

  private static boolean isThisHost(@Nullable InetAddress host) {
    return host != null && (host.isLoopbackAddress() || host.isAnyLocalAddress());
  }

  /** Negative once it is closed: a test may have opened it only to find a port for a process. */
  private static int portOf(Object listener) {
    if (listener instanceof ServerSocket socket) {
      return socket.isClosed() ? -1 : socket.getLocalPort();
    }
    try {
      return ((NetworkChannel) listener).getLocalAddress() instanceof InetSocketAddress own
          ? own.getPort()
          : -1;
    } catch (IOException closed) {
      return -1;
    }
  }
}
