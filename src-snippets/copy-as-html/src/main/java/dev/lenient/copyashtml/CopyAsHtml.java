package dev.lenient.copyashtml;

import java.awt.Toolkit;
import java.awt.datatransfer.Clipboard;
import java.awt.event.ActionEvent;
import javax.swing.AbstractAction;
import javax.swing.text.BadLocationException;
import javax.swing.text.Document;
import javax.swing.text.JTextComponent;
import org.netbeans.api.editor.EditorRegistry;
import org.openide.awt.StatusDisplayer;
import org.openide.loaders.DataObject;
import org.openide.util.Lookup;
import org.openide.util.RequestProcessor;

/** The menu's item. */
public final class CopyAsHtml extends AbstractAction {
  private static final long serialVersionUID = 1;

  /** Colouring Java means compiling it, which must not hold up the window. */
  private static final RequestProcessor WORKER = new RequestProcessor(CopyAsHtml.class);

  /** Called by NetBeans. */
  public CopyAsHtml() {
    super("Copy as HTML");
  }

  @Override
  public void actionPerformed(ActionEvent event) {
    JTextComponent editor = EditorRegistry.lastFocusedComponent();
    if (editor == null) {
      return;
    }
    Document document = editor.getDocument();
    String name =
        document.getProperty(Document.StreamDescriptionProperty) instanceof DataObject file
            ? file.getPrimaryFile().getNameExt()
            : "";
    try {
      Excerpt excerpt =
          new Excerpt(
              name,
              document.getText(0, document.getLength()),
              editor.getSelectionStart(),
              editor.getSelectionEnd());
      WORKER.execute(() -> copy(excerpt));
    } catch (BadLocationException e) {
      StatusDisplayer.getDefault().setStatusText("The text has just changed; copy it again.");
    }
  }

  private static void copy(Excerpt excerpt) {
    Clipboard own = Lookup.getDefault().lookup(Clipboard.class);
    (own == null ? Toolkit.getDefaultToolkit().getSystemClipboard() : own)
        .setContents(new HtmlAndText(excerpt.html(), excerpt.text()), null);
    StatusDisplayer.getDefault().setStatusText("Copied as HTML.");
  }
}
