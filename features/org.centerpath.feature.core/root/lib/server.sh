# shellcheck shell=bash
# Hands a command to the resident server, without starting Java. The class Call describes the protocol.
# The start script sets $server to the server's folder.

readonly SERVER_PATIENCE=3 # Seconds.

# Opens a named pipe on a new descriptor, whose number goes into the variable $1. Holding both ends meanwhile keeps the
# opening from waiting for the server.
open_pipe() {
  local both one
  exec {both}<>"$pipes.$1" || return
  if [[ $1 == request ]]; then exec {one}>"$pipes.$1"; else exec {one}<"$pipes.$1"; fi
  held+=("$both")
  opened+=("$one")
  printf -v "$1" %s "$one"
}

close_descriptors() {
  local descriptor
  for descriptor; do exec {descriptor}>&-; done
}

# Succeeds if the server has accepted the command. Until then it has done nothing that a second run would repeat.
offer_command() {
  local answer
  mkfifo -m 600 "$pipes".{request,reply,out,err} &&
    open_pipe request && open_pipe reply && open_pipe out && open_pipe err &&
    echo $$ 1<>"$server/calls" && read -r -t "$SERVER_PATIENCE" -u "$reply" answer || return
  # From here on the server is the only other end of each pipe, so its death ends every wait.
  close_descriptors "${held[@]}"
  held=()
  printf '%s\0' "$is_terminal" "$is_merged" $# "$@" >&"$request" &&
    read -r -u "$reply" answer && [[ $answer == accepted ]]
}

# Copies a pipe to standard output. It outlives Ctrl-C, so that the command's last words get through, and it lets go
# of the request, so that the server notices when this script is killed.
relay() {
  trap '' INT TERM HUP QUIT
  exec cat <&"$1" {request}>&- {out}<&- {err}<&- 2>/dev/null
}

# A trapped signal cuts a wait short.
await_relay() {
  while kill -0 "$1"; do wait "$1"; done
  wait "$1"
} 2>/dev/null

await_command() {
  local out_relay err_relay copied code is_interrupted=false
  # A signal is passed on only after the relays' ids.
  trap 'is_interrupted=true' INT TERM HUP
  relay "$out" &
  out_relay=$!
  relay "$err" >&2 &
  err_relay=$!
  printf '%s\0' "$out_relay" "$err_relay" 2>/dev/null >&"$request"
  trap 'printf . 2>/dev/null >&"$request"' INT TERM HUP
  ! $is_interrupted || kill -TERM $$
  # If a relay fails, the server's next write must fail too, rather than fill the pipe.
  close_descriptors "$out" "$err"
  await_relay "$out_relay"
  copied=$?
  await_relay "$err_relay"
  if ! read -r -u "$reply" code; then
    echo 'centerpath: The server ended during this command. Run the command again.' >&2
    exit 5
  fi
  # The callers of AMPL's protocol and of cbc read their answer from a file.
  if ((copied == 1)) && [[ $1 != --cbc && ${2-} != -AMPL ]]; then
    echo 'centerpath: Standard output could not be written.' >&2
    ((code >= 2)) || code=2
  fi
  exit "$code"
}

# Exits with the command's code, or returns if the command is to run by itself.
run_in_server() {
  local pipes=$server/$$ held=() opened=() request reply out err is_terminal=false is_merged=false
  # The server finds this process by its id, and the relays need a standard output.
  [[ /proc/$$ -ef /proc/self && -e /proc/self/fd/1 ]] || return
  [[ ! -t 0 || ! -t 1 ]] || is_terminal=true
  [[ ! /proc/$$/fd/1 -ef /proc/$$/fd/2 ]] || is_merged=true
  trap '' PIPE
  if offer_command "$@" 2>/dev/null; then
    await_command "$@"
  fi
  trap - PIPE
  close_descriptors "${held[@]}" "${opened[@]}"
  rm -f "$pipes".{request,reply,out,err}
}
