@echo off
rem Starts an installed Tonebench. Needs Java 17 or later, on the PATH or in JAVA_HOME.
setlocal
set "CLICKED="
if not "%~1"=="" goto find_java
if not exist "%~dp0workbench" goto find_java
rem A double click has the shell run this one file with /c, and no arguments.
setlocal EnableDelayedExpansion
set "STARTED_AS= !CMDCMDLINE!"
if "!STARTED_AS:/c=!"=="!STARTED_AS!" (endlocal) else (endlocal & set "CLICKED=workbench")

:find_java
set "JAVA=java"
if not defined JAVA_HOME goto try_java
set "JAVA=%JAVA_HOME:"=%\bin\java.exe"

:try_java
rem No Java before 17 knows this option.
"%JAVA%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if "%ERRORLEVEL%"=="0" goto run
"%JAVA%" -fullversion >nul 2>&1
if "%ERRORLEVEL%"=="0" goto too_old
echo tonebench: Java 17 or later is needed, and "%JAVA%" was not found; install it, or set JAVA_HOME 1>&2
goto refused

:too_old
echo tonebench: "%JAVA%" is older than Java 17; install a newer one, or set JAVA_HOME 1>&2

:refused
if defined CLICKED pause
exit /b 2

:run
if not defined TONEBENCH_DROPINS set "TONEBENCH_DROPINS=%~dp0dropins"
rem In a short decode, compiling costs as much as decoding, so only the hottest loops are optimised.
set "TUNING="
if "%~1"=="decode" set "TUNING=-Xmn8m -XX:C1MaxInlineSize=12 -XX:FreqInlineSize=60 -XX:InlineSmallCode=600 -XX:LoopMaxUnroll=2 -XX:Tier0InvokeNotifyFreqLog=4 -XX:Tier3MinInvocationThreshold=16 -XX:Tier3BackEdgeThreshold=10000 -XX:Tier3InvokeNotifyFreqLog=8 -XX:Tier4MinInvocationThreshold=100 -XX:Tier4InvocationThreshold=200000 -XX:Tier4CompileThreshold=600000 -XX:Tier4BackEdgeThreshold=5000000"
rem Tonebench prints UTF-8, so the console is set to that for as long as it runs.
set "CODE_PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "CODE_PAGE=%%p"
chcp 65001 <nul >nul 2>&1
"%JAVA%" -XX:+UseSerialGC -Djava.awt.headless=true %TUNING% %TONEBENCH_JAVA_OPTS% ^
  "-Dtonebench.workbench=%~dp0workbench" "-Dtonebench.dropins=%TONEBENCH_DROPINS%" ^
  -cp "%~dp0lib\*;%TONEBENCH_DROPINS%\*" org.tonebench.cli.Main %CLICKED% %*
set "STATUS=%ERRORLEVEL%"
if defined CODE_PAGE chcp %CODE_PAGE% <nul >nul 2>&1
if defined CLICKED if not "%STATUS%"=="0" pause
exit /b %STATUS%
