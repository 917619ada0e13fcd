@echo off
rem Starts lib\lenient.jar, with the Java of JAVA_HOME or else of the PATH.
setlocal DisableDelayedExpansion
if not defined JAVA_HOME goto fromPath
set "LENIENT_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%LENIENT_JAVA%" goto start
echo lenient: JAVA_HOME has no bin\java.exe; point it to a JDK 17 or later 1>&2
exit /b 2

:fromPath
set "LENIENT_JAVA=java.exe"
where /q java.exe && goto start
echo lenient: cannot find Java; set JAVA_HOME to a JDK 17 or later, or put its java on the PATH 1>&2
exit /b 2

:start
"%LENIENT_JAVA%" -jar "%~dp0..\lib\lenient.jar" %*
exit /b %ERRORLEVEL%
