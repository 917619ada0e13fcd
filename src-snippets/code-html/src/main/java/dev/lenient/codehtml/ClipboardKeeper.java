package dev.lenient.codehtml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.AWTError;
import java.awt.HeadlessException;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;

/**
 * Puts HTML on the clipboard. Under X11 the clipboard's content lives in the program that copied
 * it, so a second JVM holds it until something else is copied.
 */
final class ClipboardKeeper implements Transferable {
  private static final int READY = '+';

  private final String html;

  private ClipboardKeeper(String html) {
    this.html = html;
  }

  static void copy(String html) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process keeper =
        new ProcessBuilder(
                java,
                "-Dapple.awt.UIElement=true",
                "-cp",
                System.getProperty("java.class.path"),
                ClipboardKeeper.class.getName())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try (OutputStream content = keeper.getOutputStream()) {
      content.write(html.getBytes(UTF_8));
    }
    try (InputStream answer = keeper.getInputStream()) {
      if (answer.read() != READY) {
        throw new IOException(
            "--copy needs a display, and there is none; leave it out to print the HTML");
      }
    }
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    ClipboardKeeper content = new ClipboardKeeper(new String(System.in.readAllBytes(), UTF_8));
    CountDownLatch replaced = new CountDownLatch(1);
    try {
      Toolkit.getDefaultToolkit()
          .getSystemClipboard()
          .setContents(content, (clipboard, old) -> replaced.countDown());
    } catch (HeadlessException | AWTError | UnsatisfiedLinkError e) {
      System.exit(1);
    }
    System.out.write(READY);
    System.out.flush();
    if (!System.getProperty("os.name").matches("Windows.*|Mac.*")) {
      replaced.await();
    }
    System.exit(0);
  }

  /** A mail takes the rich form; a blog's HTML editor takes the markup as text. */
  @Override
  public DataFlavor[] getTransferDataFlavors() {
    return new DataFlavor[] {DataFlavor.allHtmlFlavor, DataFlavor.stringFlavor};
  }

  @Override
  public boolean isDataFlavorSupported(DataFlavor flavor) {
    return List.of(getTransferDataFlavors()).contains(flavor);
  }

  @Override
  public Object getTransferData(DataFlavor flavor) throws UnsupportedFlavorException {
    if (!isDataFlavorSupported(flavor)) {
      throw new UnsupportedFlavorException(flavor);
    }
    return html;
  }
}
