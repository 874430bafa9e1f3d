@echo off
rem Starts Graft. It needs a JDK, 17 or newer: the one in JAVA_HOME, or else the one on the PATH.
rem GRAFT_USER_DIR moves the user directory, and GRAFT_OPTS adds options for the JVM.
setlocal
for %%i in ("%~dp0..") do set "GRAFT_HOME=%%~fi"

set "JAVA="
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if not defined JAVA for %%i in (java.exe) do set "JAVA=%%~$PATH:i"
if not exist "%JAVA%" goto noJava

set "USER_DIR=%LOCALAPPDATA%\%~n0"
if defined GRAFT_USER_DIR set "USER_DIR=%GRAFT_USER_DIR%"

set "KIND=window"
set "OPTIONS=-Xshare:auto"
if "%~1"=="" goto archive
if "%~1"=="open" goto archive
rem A command counts before a folder of its name, as in "graft build" beside a folder "build".
if not exist "%~1" goto command
if "%~1"=="tree" goto command
findstr /s /m /r /c:"<Command id=.%~1. " "%GRAFT_HOME%\addins\*.addin" >nul 2>&1 || goto archive
:command
set "FIRST=%~1"
if "%FIRST:~0,1%"=="-" goto archive
if not "%FIRST%"=="%FIRST::=%" goto archive
set "KIND=%~n1"
set "OPTIONS=@%GRAFT_HOME%\bin\command.options"

rem The first good run of each kind leaves an archive of the classes it loaded (AppCDS), and later
rem runs map it. An archive fits one build on one JVM, so those make up its name.
:archive
set /p BUILD=<"%GRAFT_HOME%\lib\build-id"
for %%i in ("%JAVA%") do set "JVM=%%~zi-%%~ti"
set "JVM=%JVM:/=%"
set "JVM=%JVM::=%"
set "JVM=%JVM: =%"
set "ARCHIVES=%USER_DIR%\cache\classes"
set "ARCHIVE=%ARCHIVES%\%KIND%-%BUILD%-%JVM%.jsa"
set "MARK="
set "SHARING=-XX:SharedArchiveFile=%ARCHIVE%"
if exist "%ARCHIVE%.good" if exist "%ARCHIVE%" goto run

set "SHARING=-Xshare:auto"
if "%~1"=="--help" goto run
if "%~1"=="--version" goto run
if "%KIND%"=="window" if exist "%USER_DIR%\state\windows" goto run
if not exist "%ARCHIVES%" mkdir "%ARCHIVES%" 2>nul
if not exist "%ARCHIVES%" goto run
"%JAVA%" -Xshare:on -version >nul 2>&1 || goto run
del /f /q "%ARCHIVES%\%KIND%-*" >nul 2>&1
set "SHARING=-XX:ArchiveClassesAtExit=%ARCHIVE%"
set "MARK=%ARCHIVE%.good"

:run
"%JAVA%" "@%GRAFT_HOME%\bin\graft.options" "%OPTIONS%" "%SHARING%" "-Dgraft.goodRun=%MARK%" "-Dgraft.launcher=%~n0" %GRAFT_OPTS% -jar "%GRAFT_HOME%\lib\graft-core.jar" %*
exit /b %ERRORLEVEL%

:noJava
echo graft: no Java found. Install a JDK, 17 or newer, or set JAVA_HOME to one. 1>&2
exit /b 1
