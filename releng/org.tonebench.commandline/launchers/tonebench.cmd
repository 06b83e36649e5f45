@echo off
rem Starts an installed Tonebench. Needs Java 17 or later, on the PATH or in JAVA_HOME.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
if not defined TONEBENCH_DROPINS set "TONEBENCH_DROPINS=%~dp0dropins"
"%JAVA%" -XX:+UseSerialGC -Djava.awt.headless=true %TONEBENCH_JAVA_OPTS% ^
  "-Dtonebench.workbench=%~dp0workbench" "-Dtonebench.dropins=%TONEBENCH_DROPINS%" ^
  -cp "%~dp0lib\*;%TONEBENCH_DROPINS%\*" org.tonebench.cli.Main %*
exit /b %ERRORLEVEL%
