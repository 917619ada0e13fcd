package dev.lenient.tests.probe;

import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.datatransfer.Clipboard;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.StringSelection;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import javax.imageio.ImageIO;
import javax.lang.model.element.Element;
import javax.swing.JEditorPane;
import javax.swing.JMenuItem;
import javax.swing.MenuElement;
import javax.swing.MenuSelectionManager;
import javax.swing.text.Document;
import javax.tools.Diagnostic;
import org.netbeans.api.editor.mimelookup.MimeLookup;
import org.netbeans.api.java.source.JavaSource;
import org.netbeans.api.java.source.TreePathHandle;
import org.netbeans.api.lsp.Completion;
import org.netbeans.modules.refactoring.api.AbstractRefactoring;
import org.netbeans.modules.refactoring.api.RefactoringSession;
import org.netbeans.modules.refactoring.api.RenameRefactoring;
import org.netbeans.modules.refactoring.api.WhereUsedQuery;
import org.netbeans.spi.lsp.ErrorProvider;
import org.openide.cookies.EditorCookie;
import org.openide.filesystems.FileObject;
import org.openide.util.Lookup;
import org.openide.util.lookup.Lookups;
import org.openide.windows.WindowManager;

/** What a user does with one file. */
final class Session {
  private static final int SETTLE_MILLIS = 3000;

  private final FileObject file;
  private final EditorCookie editor;

  Session(FileObject file) {
    this.file = file;
    this.editor = file.getLookup().lookup(EditorCookie.class);
  }

  /** Each as {@code LINE: KIND: MESSAGE}. */
  static List<String> diagnostics(JavaSource source) throws IOException {
    List<String> lines = new ArrayList<>();
    source.runUserActionTask(
        compilation -> {
          compilation.toPhase(JavaSource.Phase.RESOLVED);
          for (Diagnostic<?> each : compilation.getDiagnostics()) {
            long line =
                compilation
                    .getCompilationUnit()
                    .getLineMap()
                    .getLineNumber(Math.max(0, each.getPosition()));
            lines.add(
                line
                    + ": "
                    + each.getKind().name().toLowerCase(Locale.ROOT)
                    + ": "
                    + each.getMessage(Locale.ROOT).lines().findFirst().orElse(""));
          }
        },
        true);
    return lines;
  }

  List<String> usages(String type, String member) throws IOException {
    WhereUsedQuery query = new WhereUsedQuery(find(type, member));
    query.putValue(WhereUsedQuery.FIND_REFERENCES, true);
    return places(query);
  }

  /** The places that renaming would change. */
  List<String> renamed(String type, String member, String name) throws IOException {
    RenameRefactoring rename = new RenameRefactoring(find(type, member));
    rename.setNewName(name);
    return places(rename);
  }

  private Lookup find(String type, String member) throws IOException {
    List<TreePathHandle> found = new ArrayList<>();
    JavaSource.forFileObject(file.getParent().getFileObject(type, "java"))
        .runUserActionTask(
            compilation -> {
              compilation.toPhase(JavaSource.Phase.RESOLVED);
              for (Element each : compilation.getTopLevelElements().get(0).getEnclosedElements()) {
                if (each.getSimpleName().contentEquals(member)) {
                  found.add(TreePathHandle.create(each, compilation));
                }
              }
            },
            true);
    return Lookups.singleton(found.get(0));
  }

  private static List<String> places(AbstractRefactoring refactoring) throws IOException {
    RefactoringSession session = RefactoringSession.create("probe");
    refactoring.preCheck();
    refactoring.prepare(session);
    List<String> places = new ArrayList<>();
    for (var element : session.getRefactoringElements()) {
      places.add(
          element.getParentFile().getNameExt()
              + ":"
              + (element.getPosition().getBegin().getLine() + 1));
    }
    return places;
  }

  List<String> open() throws Exception {
    editor.openDocument();
    EventQueue.invokeAndWait(
        () -> {
          WindowManager.getDefault().getMainWindow().setBounds(0, 0, 900, 520);
          editor.open();
        });
    Thread.sleep(SETTLE_MILLIS);
    EventQueue.invokeAndWait(() -> pane().requestFocus());
    return List.of(file.getNameExt());
  }

  private JEditorPane pane() {
    return editor.getOpenedPanes()[0];
  }

  private String text() throws Exception {
    Document document = editor.openDocument();
    return document.getText(0, document.getLength());
  }

  List<String> screenshot(Path image) throws Exception {
    Thread.sleep(SETTLE_MILLIS);
    Frame window = onScreen(() -> WindowManager.getDefault().getMainWindow());
    ImageIO.write(new Robot().createScreenCapture(window.getBounds()), "png", image.toFile());
    return List.of(image.toString());
  }

  /** Each as {@code MESSAGE: FIX}. */
  List<String> fixes() {
    List<String> fixes = new ArrayList<>();
    for (ErrorProvider provider :
        MimeLookup.getLookup("text/x-java").lookupAll(ErrorProvider.class)) {
      for (var error :
          provider.computeErrors(new ErrorProvider.Context(file, ErrorProvider.Kind.ERRORS))) {
        if (error.getActions() != null) {
          error
              .getActions()
              .computeCodeActions(failure -> fixes.add(failure.toString()))
              .forEach(fix -> fixes.add(error.getDescription() + ": " + fix.getTitle()));
        }
      }
    }
    return fixes;
  }

  List<String> completionsAfter(String typed) throws Exception {
    List<String> offers = new ArrayList<>();
    Completion.collect(
        editor.openDocument(),
        text().indexOf(typed) + typed.length(),
        null,
        offer -> offers.add(offer.getLabel()));
    return offers;
  }

  /** Selects from one text to the end of another, and uses the menu. Returns both forms. */
  List<String> copy(String from, String to) throws Exception {
    int start = text().indexOf(from);
    int end = text().indexOf(to, start) + to.length();
    Clipboard clipboard = Toolkit.getDefaultToolkit().getSystemClipboard();
    clipboard.setContents(new StringSelection(""), null);
    EventQueue.invokeAndWait(
        () -> {
          pane().select(start, end);
          pane()
              .dispatchEvent(
                  new KeyEvent(
                      pane(),
                      KeyEvent.KEY_PRESSED,
                      0,
                      KeyEvent.SHIFT_DOWN_MASK,
                      KeyEvent.VK_F10,
                      KeyEvent.CHAR_UNDEFINED));
        });
    EventQueue.invokeAndWait(Session::clickCopyAsHtml);
    for (int waited = 0;
        waited < 300 && !clipboard.isDataFlavorAvailable(DataFlavor.allHtmlFlavor);
        waited++) {
      Thread.sleep(100);
    }
    return List.of(
        (String) clipboard.getData(DataFlavor.allHtmlFlavor),
        "----",
        (String) clipboard.getData(DataFlavor.stringFlavor));
  }

  private static void clickCopyAsHtml() {
    MenuSelectionManager menus = MenuSelectionManager.defaultManager();
    MenuElement[] items = menus.getSelectedPath()[0].getSubElements();
    menus.clearSelectedPath();
    for (MenuElement each : items) {
      if (each instanceof JMenuItem item && "Copy as HTML".equals(item.getText())) {
        item.doClick();
      }
    }
  }

  /** An edit within a method has the editor parse only that again. */
  List<String> typeAfter(String anchor, String typed) throws Exception {
    editor.openDocument().insertString(text().indexOf(anchor) + anchor.length(), typed, null);
    Thread.sleep(SETTLE_MILLIS);
    return diagnostics(JavaSource.forFileObject(file));
  }

  private static <T> T onScreen(Callable<T> question) throws Exception {
    FutureTask<T> answer = new FutureTask<>(question);
    EventQueue.invokeLater(answer);
    return answer.get();
  }
}
