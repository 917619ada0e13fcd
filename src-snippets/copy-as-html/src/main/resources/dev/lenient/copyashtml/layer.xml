<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE filesystem PUBLIC "-//NetBeans//DTD Filesystem 1.2//EN" "http://www.netbeans.org/dtds/filesystem-1_2.dtd">
<filesystem>
  <!-- Among the actions, it can be given a key. -->
  <folder name="Actions">
    <folder name="Edit">
      <file name="dev-lenient-copyashtml-CopyAsHtml.instance"/>
    </folder>
  </folder>
  <folder name="Editors">
    <folder name="Popup">
      <file name="dev-lenient-copyashtml-CopyAsHtml.shadow">
        <attr name="originalFile" stringvalue="Actions/Edit/dev-lenient-copyashtml-CopyAsHtml.instance"/>
        <attr name="position" intvalue="4050"/>
      </file>
    </folder>
  </folder>
</filesystem>
