export const HELP: string = `Usage: pino-cant [options] [file...]

Prints each error in a pino log as one sentence, and the other records as pino-pretty does.
Reads stdin when no file is named, or for a file named -. It knows gzip, and logs saved by
Docker, Kubernetes, journalctl -o json, jq, aws logs and gcloud logging.

  node app.js | pino-cant
  pino-cant --others hide --header app.log
  pino-cant --summary app.log app.log.1.gz
  pino-cant --merge --where reqId=req-7 web-1.log web-2.log

What is failing:
      --summary                  Group the errors into problems; with --format json, list each kind
      --new-since TIME           Summarise only the problems first seen at or after TIME
      --fail                     Exit as die would for the worst problem at level error or above

Which records:
      --since TIME, --until TIME 30m, 2h or 3d ago, today, yesterday, 09:02, '2026-12-24 09:02' or
                                 ISO 8601. Local time, unless it has a zone
      --where KEY=VALUE          Or KEY!=VALUE. KEY may have dots. If repeated, all must hold
      --merge                    Merge the files by time, and label each line with its file

Error lines:
      --fold                     Show an error that repeats the one before only as a count
      --program NAME             The name that opens each line (default: the record's name)
      --others pretty|json|hide  What to do with the other records (default: pretty)
      --format line|json         json keeps each record, and adds a "cant" field to errors
      --backtrace bugs|always|never
                                 When to show a backtrace (default: bugs)
      --no-header                Leave out the time, level and pid (--header adds them)
      --no-facts                 Leave out the error's properties
      --no-source                Read no source map, and show no line of source
      --errorLevel LEVEL         The lowest level at which an error gets a sentence (default: warn)
      --errorKey KEY             The key that holds the error (default: err)
      --nestedKey KEY            pino's nestedKey

Input and output:
      --encoding NAME            The input's encoding (default: UTF-8 or UTF-16)
      --destination FILE|FD      Where output goes (default: stdout)
      --errorDestination FILE|FD Where error lines go, such as 2
      --mkdir, --no-append       Create a destination's folder; empty its file first

As in pino-pretty:
  -c, --colorize                 Colour even when piped; --no-colorize for none
      --no-colorizeObjects       Leave objects uncoloured
  -C, --config FILE              Read options from this file, not from .pino-prettyrc
  -f, --crlf                     End lines with CRLF
  -L, --minimumLevel LEVEL       Hide records below this level
  -i, --ignore KEYS              Hide these keys: -i pid,req.headers
  -I, --include KEYS             Show only these keys
  -H, --hideObject               Hide the record's fields
  -S, --singleLine               Keep the fields on the record's line
  -l, --levelFirst               Put the level before the time
  -t, --translateTime [FORMAT]   Format the time: -t SYS:standard
  -o, --messageFormat TEMPLATE   Build the message: -o '{pid} {msg}'
  -m, --messageKey KEY           The message's key (default: msg)
  -a, --timestampKey KEY         The time's key (default: time)
      --levelKey KEY             The level's key (default: level)
  -b, --levelLabel NAME          The level's name in a template (default: levelLabel)
  -k, --errorLikeObjectKeys KEYS Keys that may hold an error (default: err,error)
  -e, --errorProps KEYS          More properties of the error: -e response.data, or * for all
  -x, --customLevels LEVELS      Levels: -x audit:35,alarm:55
  -X, --customColors COLORS      Their colours: -X audit:blue
  -U, --useOnlyCustomProps false Keep the standard levels and colours beside those

  -h, --help                     Show this text
  -v, --version                  Show the version

Exits 0; 64 for a mistake in these options; 65 for an input that is damaged or is no log
(with --fail, also one that has no record with a level);
1 for a bad config file; or the errno of an input or output that failed; and see --fail.
`;
