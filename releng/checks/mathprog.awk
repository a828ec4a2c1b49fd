# Reads the expected answers and then the output of solve --json. See the script mathprog.
function abs(x) { return x < 0 ? -x : x }

function field(key,    text) {
  match($0, "\"" key "\":(\"[^\"]*\"|[^,}]*)")
  text = substr($0, RSTART + length(key) + 3, RLENGTH - length(key) - 3)
  gsub(/"/, "", text)
  return text
}

NR == FNR {
  status[$1] = $2
  objective[$1] = $3
  size[$1] = $4 == "" ? "" : $4 " " $5 " " $6
  total++
  next
}

{
  file = field("file")
  given = field("status")
  sub(/^(invalid|unsupported)$/, "refused", given)
  shape = field("rows") " " field("columns") " " field("nonzeros")
  near = abs(field("objective") - objective[file]) <= 1e-6 * (1 + abs(objective[file]))
  if (size[file] != "" && size[file] != shape) {
    print "WRONG " file ": " shape " in size, expected " size[file]
  } else if (given == status[file] && (given != "optimal" || near)) {
    right++
  } else {
    print "WRONG " file ": " given " " field("objective") ", expected " status[file] " " objective[file]
  }
}

END {
  printf "%s: %d of %d right\n", set, right, total
  exit right != total
}
