package dev.lenient.internal.host.observer;

import java.util.List;
import java.util.regex.Pattern;

/**
 * The methods that report to the observer. Those of a test framework are public, and serve to hand
 * it a listener: Gradle takes none for JUnit 4, and before 8 hides its launcher from a service.
 */
public enum Point {
  /** Only a constructor sees an error that a test swallows. */
  ERROR_MADE(When.RETURN, "<init>", "", "java/lang/Error"),
  CLASS_MISSED(When.RETURN, "<init>", "", "java/lang/ClassNotFoundException"),
  /** Probed only once a blocked test has ignored an interrupt. */
  WAITS(
      When.BARE, "park.*|sleep", "", "java/util/concurrent/locks/LockSupport", "java/lang/Thread"),

  CLASS_FOUND(When.RESULT, "forName", "", "java/lang/Class"),
  CLASS_LOADED(When.RESULT, "loadClass", "", "java/lang/ClassLoader"),
  /** The JDK keeps each bundle that it has read. */
  BUNDLE_WANTED(When.ENTRY, "getBundle", "", "java/util/ResourceBundle"),
  BUNDLE_SOUGHT(When.BARE, "loadBundle", "", "java/util/ResourceBundle"),
  BUNDLE_MADE(When.RESULT, "loadBundle", "", "java/util/ResourceBundle"),
  CLASS_READ(
      When.ENTRY,
      "get(RecordComponents|Generic(Superclass|Interfaces)|PermittedSubclasses)",
      "",
      "java/lang/Class"),
  FIELDS_READ(When.ENTRY, "get(Declared)?Fields?", "", "java/lang/Class"),
  METHODS_READ(When.ENTRY, "get(Declared)?Methods", "", "java/lang/Class"),
  /** It answers from a cache that all libraries share. */
  BEAN_READ(When.ENTRY, "getBeanInfo", "", "java/beans/Introspector"),
  METHOD_SOUGHT(When.ARGUMENT, "get(Declared)?Method", "", "java/lang/Class"),
  CONSTRUCTORS_READ(When.ENTRY, "get(Declared)?Constructors?", "", "java/lang/Class"),
  ANNOTATIONS_READ(
      When.ENTRY,
      "get(Declared|Parameter)?Annotations?(ByType)?|isAnnotationPresent|getAnnotated\\w*[a-z]"
          + "|parseAllTypeAnnotations",
      "",
      // A type variable reads its own annotations, and those of its bounds, by way of this.
      "sun/reflect/annotation/TypeAnnotationParser",
      "java/lang/Class",
      "java/lang/reflect/Executable",
      "java/lang/reflect/Method",
      "java/lang/reflect/Constructor",
      "java/lang/reflect/Field",
      "java/lang/reflect/RecordComponent"),
  VALUE_USED(
      When.ENTRY,
      "[gs]et(Boolean|Byte|Char|Short|Int|Long|Float|Double)?",
      "",
      "java/lang/reflect/Field"),
  TYPE_READ(When.ENTRY, "get(Generic)?Type", "", "java/lang/reflect/Field"),

  SERIALIZED(When.ENTRY, "lookup", "", "java/io/ObjectStreamClass"),

  STREAM_READ(When.ARGUMENT, "open", "", "java/io/FileInputStream", "java/io/RandomAccessFile"),
  STREAM_WRITTEN(When.ARGUMENT, "open", "", "java/io/FileOutputStream"),
  PATH_READ(
      When.ENTRY,
      "new(ByteChannel|InputStream)|open",
      "",
      "java/nio/file/Files",
      "java/nio/channels/FileChannel"),
  FILE_SOUGHT(
      When.ENTRY, "exists|isFile|isDirectory|length|lastModified|canRead", "", "java/io/File"),
  PATH_SOUGHT(
      When.ENTRY,
      "exists|notExists|is(RegularFile|Directory|Readable)|readAttributes|copy",
      "",
      "java/nio/file/Files"),
  FOLDER_LISTED(
      When.ENTRY, "list|listFiles|newDirectoryStream", "", "java/io/File", "java/nio/file/Files"),
  SOCKET_LISTENS(When.RETURN, "bind", "", "java/net/ServerSocket"),
  CHANNEL_LISTENS(
      When.RESULT,
      "bind",
      "",
      "sun/nio/ch/ServerSocketChannelImpl",
      "sun/nio/ch/AsynchronousServerSocketChannelImpl"),
  DATAGRAM_SENT(When.ENTRY, "send|sendTo|sendToAddress(es)?", "", sockets()),
  SOCKET_CONNECTS(When.ARGUMENT, "connect|blockingConnect|implConnect", "", sockets()),
  SOCKET_WRITTEN(When.ENTRY, "writev?(Address(es)?)?|implWrite|blockingWriteFully", "", sockets()),
  PATH_WRITTEN(When.ENTRY, "newOutputStream", "", "java/nio/file/Files"),
  ENTRY_READ(When.ARGUMENT, "getInputStream", "", "java/util/zip/ZipFile"),
  PROCESS_STARTS(When.COMMAND, "start", "", "java/lang/ProcessImpl"),

  TASK_MADE(When.RETURN, "<init>", "", tasks()),
  TASK_BEGINS(When.ENTRY, "run|runAndReset", "", tasks()),
  TASK_ENDS(When.RETURN, "run", "", tasks()),
  TASK_QUEUED(When.ARGUMENT, "execute", "", "java/util/concurrent/ThreadPoolExecutor"),
  TASK_TAKEN(When.SECOND_ARGUMENT, "beforeExecute", "", "java/util/concurrent/ThreadPoolExecutor"),

  MOCK_OPENED(When.RETURN, "<init>", "", scopedMocks()),
  MOCK_CLOSED(When.ENTRY, "close", "", scopedMocks()),

  /** Where a framework hands out what it has built for an earlier test, or builds that. */
  SPRING_WANTED(When.ARGUMENT, "loadContext", "", Owners.SPRING),
  QUARKUS_WANTED(When.BARE, "ensureStarted", "", Owners.QUARKUS),
  CONTEXT_GIVEN(When.RESULT, "loadContext|ensureStarted", "", Owners.SPRING, Owners.QUARKUS),

  LAUNCHER_MADE(
      When.RESULT,
      "create|openSession",
      "Platform",
      "org/junit/platform/launcher/core/LauncherFactory"),
  REQUEST_BUILT(
      When.ENTRY,
      "build",
      "Platform",
      "org/junit/platform/launcher/core/LauncherDiscoveryRequestBuilder"),
  NOTIFIER_MADE(When.RETURN, "<init>", "JUnit4", "org/junit/runner/notification/RunNotifier"),
  /** Before 4.13, no listener is told of a class. */
  RUNNER_BEGINS(When.ARGUMENT, "run", "JUnit4", runners()),
  RUNNER_ENDS(When.RETURN_WITH_ARGUMENT, "run", "JUnit4", runners()),
  RESULT_MADE(When.RETURN, "<init>", "JUnit3", "junit/framework/TestResult"),
  /** No filter reaches into a suite of JUnit 3. */
  CASE_RUNS(When.GUARD, "run", "JUnit3", "junit/framework/TestResult"),
  TESTNG_RUNS(When.ENTRY, "run", "TestNg", "org/testng/TestNG");

  /** Where a method reports, and what. The object of a static method is its first argument. */
  enum When {
    /** On entry, nothing. */
    BARE(0),
    /** On entry, its object. */
    ENTRY(0),
    ARGUMENT(1),
    SECOND_ARGUMENT(2),
    /** The same for the first, and the method returns at once if there is an answer. */
    GUARD(1),
    /** Its object and its second argument, and the answer takes the place of the object. */
    COMMAND(2),
    RETURN(0),
    RETURN_WITH_ARGUMENT(1),
    /** On return, its result. */
    RESULT(0);

    /** The variable that is reported beside the object; 0 for none. */
    final int slot;

    When(int slot) {
      this.slot = slot;
    }
  }

  private static final class Owners {
    static final String SPRING =
        "org/springframework/test/context/cache/DefaultCacheAwareContextLoaderDelegate";
    static final String QUARKUS = "io/quarkus/test/junit/QuarkusTestExtension";
  }

  final When when;
  final Pattern methods;
  final String framework;

  @SuppressWarnings("ImmutableEnumChecker") // The list cannot change.
  final List<String> owners;

  Point(When when, String methods, String framework, String... owners) {
    this.when = when;
    this.methods = Pattern.compile(methods);
    this.framework = framework;
    this.owners = List.of(owners);
  }

  /** Netty may go past the JDK, and gRPC has a copy of it. */
  private static String[] sockets() {
    return new String[] {
      "sun/nio/ch/NioSocketImpl",
      "sun/nio/ch/SocketChannelImpl",
      "sun/nio/ch/DatagramChannelImpl",
      "sun/nio/ch/UnixAsynchronousSocketChannelImpl",
      "sun/nio/ch/WindowsAsynchronousSocketChannelImpl",
      "io/netty/channel/unix/Socket",
      "io/netty/channel/unix/FileDescriptor",
      "io/grpc/netty/shaded/io/netty/channel/unix/Socket",
      "io/grpc/netty/shaded/io/netty/channel/unix/FileDescriptor"
    };
  }

  private static String[] tasks() {
    return new String[] {
      "java/util/concurrent/FutureTask",
      "java/util/concurrent/CompletableFuture$AsyncSupply",
      "java/util/concurrent/CompletableFuture$AsyncRun"
    };
  }

  private static String[] scopedMocks() {
    return new String[] {
      "org/mockito/internal/MockedStaticImpl", "org/mockito/internal/MockedConstructionImpl"
    };
  }

  private static String[] runners() {
    return new String[] {
      "org/junit/runners/ParentRunner",
      "org/junit/internal/runners/JUnit38ClassRunner",
      "org/junit/platform/runner/JUnitPlatform"
    };
  }
}
