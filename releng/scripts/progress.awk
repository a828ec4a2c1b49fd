# Cuts Maven's log down to progress, warnings, errors and test results, and closes with the total of tests.

function show(line) {
  print line
  fflush()
}

# Tycho reports these in builds that pass: SWT's POM names its fragment by a property that only Eclipse's build sets.
/osgi\.platform/ { next }
/The POM for org\.eclipse\.platform:org\.eclipse\.swt|No digest algorithm is available/ { detail = 0; next }
/No explicit target runtime environment|Using incubator modules/ { next }
# Maven 3.9 and Tycho on Java 24 and later.
/^WARNING: / { next }
# Tests that pass, in a module where another has failed.
/^Running |Time elapsed: / && !/<<</ { next }
# Maven's closing advice.
/^\[ERROR\] *$|To see the full stack trace|Re-run Maven using|For more information about the errors/ { next }
/^\[ERROR\] (-> )?\[Help [0-9]\]|After correcting the problems|mvn <args> -rf/ { next }

/^\[INFO\] Building .*\[[0-9]+\/[0-9]+\]$/ {
  step = $NF
  sub(/^\[INFO\] Building (\[[a-z-]+\] )?/, "")
  sub(/ [0-9.]+-SNAPSHOT.*/, "")
  show(step " " $0)
  detail = 0
  next
}

# A module's own total. The lines for single classes end in a time.
/Tests run: [0-9]+, Failures: [0-9]+, Errors: [0-9]+, Skipped: [0-9]+$/ {
  sub(/.*Tests run/, "Tests run")
  split($0, count, /[^0-9]+/)
  run += count[2]
  failed += count[3] + count[4]
  skipped += count[5]
  show("    " $0)
  detail = 0
  next
}

# Lines with no level continue the last line that had one.
/^\[INFO\]/ { detail = 0 }
/^\[(WARN|WARNING|ERROR|FATAL)\]/ || /<<< (FAILURE|ERROR)!/ { detail = 1 }
{ sub(/Run 'mvn spotless:apply'/, "Run './build format'"); sub(/ -> \[Help [0-9]\]$/, "") }
detail && !/^\tat (org\.(junit|apache|eclipse)|java\.base)/ { show($0) }

END {
  if (run > 0) {
    printf "Tests: %d passed, %d failed, %d skipped\n", run - failed - skipped, failed, skipped
  }
}
