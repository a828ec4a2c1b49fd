@echo off
rem Starts Centerpath: the command line for a command or an option, the workbench for files or no arguments.
rem
rem   JAVA_HOME            the Java to use, version 17 or later (default: java on the PATH)
rem   CENTERPATH_OPTS      options for the JVM, such as -Xmx2g; they win over the defaults
rem   CENTERPATH_DROPINS   a folder of plug-in jars, in place of dropins\ beside this script
rem   SPARK_HOME           the Apache Spark that --spark uses
setlocal EnableExtensions DisableDelayedExpansion

set "install=%~dp0"
set "install=%install:~0,-1%"
if "%~1"=="-v" goto version
set "bundle_list=configuration\org.eclipse.equinox.simpleconfigurator\bundles.info"

rem The user's own folder, and the area where Equinox and p2 keep what belongs to this build.
set "data=%LOCALAPPDATA%\Centerpath"
for %%j in ("%install%\plugins\org.centerpath.core_*.jar") do set "build=%%~nj"
set "area=%data%\installations\%build:org.centerpath.core_=%"
if not defined CENTERPATH_DROPINS set "CENTERPATH_DROPINS=%install%\dropins"

set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java"
rem Java 8 has no --list-modules, and a cut-down Java may lack the vector module.
set "vector="
"%java%" --list-modules >nul 2>nul || goto no_java
"%java%" --list-modules | findstr /r /c:"^java\.base@9" /c:"^java\.base@1[0-6]" >nul && goto no_java
"%java%" --list-modules | findstr /b /l jdk.incubator.vector >nul && set "vector=--add-modules jdk.incubator.vector"
set options=-Xlog:disable -XX:+DisplayVMOutputToStderr -XX:MaxRAMPercentage=75 %vector%
set options=%options% "-Dcenterpath.dropins=%data%\dropins;%CENTERPATH_DROPINS%" %CENTERPATH_OPTS%

set "first=%~1"
if not defined first goto workbench
if "%first%"=="-application" goto application
if "%first:~0,1%"=="-" goto command_line
if "%~2"=="-AMPL" goto command_line
for %%c in (solve solvers compare explain sweep bench centre center complementarity lcp convert server help) do if "%first%"=="%%c" goto command_line
if exist "%first%" goto workbench
>&2 echo centerpath: "%first%" is neither a command nor a file. A command comes first: centerpath solve FILE
exit /b 2

rem Pyomo waits only five seconds for this, so it is taken from the name of a jar, without Java.
:version
for %%j in ("%install%\plugins\org.centerpath.cli_*.jar") do set "jar=%%~nj"
for /f "tokens=4-6 delims=._" %%a in ("%jar%") do echo Centerpath %%a.%%b.%%c
exit /b 0

:no_java
>&2 echo centerpath: Java 17 or later is needed: install it, or set JAVA_HOME
exit /b 2

:command_line
set "class_path=%install%\lib"
call :add_bundles install
call :add_bundles area
for %%j in ("%install%\plugins\org.eclipse.emf.common_*.jar" "%install%\plugins\org.eclipse.emf.ecore_*.jar") do (
  set "bundle=%%~j"
  call :add_bundle
)
for %%a in (%*) do if "%%~a"=="--spark" goto spark
:run_command_line
"%java%" %options% -cp "%class_path%" org.centerpath.cli.Main %*
exit /b %ERRORLEVEL%

rem Spark's jars go first, and the others travel to the executors.
:spark
if not exist "%SPARK_HOME%\jars" (
  >&2 echo centerpath: --spark needs Apache Spark 4: set SPARK_HOME to the folder that holds its jars folder
  exit /b 2
)
if not defined SPARK_CONF_DIR set "SPARK_CONF_DIR=%SPARK_HOME%\conf"
set "CENTERPATH_SPARK_JARS=%class_path%;%install%\lib\org.centerpath.spark.jar"
set "class_path=%SPARK_CONF_DIR%;%SPARK_HOME%\jars\*;%CENTERPATH_SPARK_JARS%"
set options=%options% "@%install%\lib\spark-options.txt"
goto run_command_line

:application
call :prepare_equinox || exit /b 2
"%java%" %options% -data @none %*
exit /b %ERRORLEVEL%

rem The workbench ends with 23 to ask for a restart, after it has installed something.
:workbench
call :prepare_equinox || exit /b 2
:restart
"%java%" %options% -data @noDefault %*
if %ERRORLEVEL%==23 goto restart
exit /b %ERRORLEVEL%

rem The installation is only read. What Equinox caches and what p2 installs go to the user's area.
:prepare_equinox
if not exist "%data%\dropins" mkdir "%data%\dropins" || exit /b 2
for %%j in ("%install%\plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~j"
set options=%options% --enable-native-access=ALL-UNNAMED "-Dcenterpath.data=%data%" -Dosgi.configuration.cascaded=true
set options=%options% "-Dosgi.sharedConfiguration.area=%install%\configuration"
set options=%options% -jar "%launcher%" -configuration "%area%\configuration"
exit /b 0

rem Adds the bundles that p2 has installed in a folder, but for those that only the workbench needs.
:add_bundles
if "%1"=="install" set "folder=%install%"
if "%1"=="area" set "folder=%area%"
if not exist "%folder%\%bundle_list%" exit /b 0
for /f "tokens=1,2 delims=," %%a in ('findstr /r /v /g:"%install%\lib\workbench-only.txt" "%folder%\%bundle_list%"') do (
  set "bundle=%folder%\plugins\%%a_%%b"
  call :add_bundle
)
exit /b 0

:add_bundle
if exist "%bundle%.jar" set "class_path=%class_path%;%bundle%.jar"
if exist "%bundle%" set "class_path=%class_path%;%bundle%"
exit /b 0
