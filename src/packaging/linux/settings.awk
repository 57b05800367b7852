# Turns a systemd environment file into export commands for a shell. A shell cannot read such a file itself: to systemd,
# spaces and characters such as $, & and < are part of the value. A variable that is already set keeps its value.

{
  sub(/\r$/, "")
  rest = rest $0 "\n"
}

END {
  while (rest != "") {
    if (take("^[ \t]*[A-Za-z_][A-Za-z0-9_]*[ \t]*=")) {
      name = taken
      gsub(/[ \t=]/, "", name)
      values[name] = value()
    }
    take("^[^\n]*\n")
  }
  for (name in values) {
    if (!(name in ENVIRON)) {
      gsub(/'/, "'\"'\"'", values[name])
      print "export " name "='" values[name] "'"
    }
  }
}

# Moves what the pattern matches from the start of "rest" to "taken".
function take(pattern) {
  if (!match(rest, pattern)) {
    return 0
  }
  taken = substr(rest, 1, RLENGTH)
  rest = substr(rest, RLENGTH + 1)
  return 1
}

# Quotes count only at the start of a value, or after other quotes.
function value(    text) {
  while (take("^[ \t]*['\"]")) {
    text = text (taken ~ /'/ ? singleQuoted() : doubleQuoted())
  }
  take("^[ \t]+")
  return text unquoted()
}

function singleQuoted(    text) {
  text = take("^[^']+") ? taken : ""
  take("^'")
  return text
}

function doubleQuoted(    text) {
  while (rest != "" && !take("^\"")) {
    if (take("^\\\\[\"\\\\`$]")) {
      text = text substr(taken, 2)
    } else if (!take("^\\\\\n") && take("^.")) {
      text = text taken
    }
  }
  return text
}

function unquoted(    text) {
  while (rest !~ /^[ \t]*(\n|$)/) {
    if (!take("^\\\\\n")) {
      take("^\\\\")
      take("^.")
      text = text taken
    }
  }
  return text
}
