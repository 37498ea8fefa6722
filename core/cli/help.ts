export const HELP = `Reads links by RFC 3986 and by the WHATWG URL Standard, and checks their hosts.

Usage
  hrefscope URL [options]            both parses of one URL, side by side
  hrefscope scan FILE... [options]   the links of HTML files, folders, URL lists, or - for standard input
  hrefscope playground [--port N]    serve the playground on loopback
  hrefscope extension                print the folders to load in Chrome and Firefox

Options
  --base URL           resolve against this address; for a folder, the address it is served at
  --protect DOMAINS    guard these domains against imitation; repeat it, or use commas
  --protect-file FILE  the same for a list, with a domain on each line
  --rules FILE         trust, ignore or change the severity, as in exported settings
  --show-ignored       also print the findings that the rules ignore
  --fail-on LEVEL      danger (default), warning or never
  --json               print the Report; for scan, one line per link, with its place
  --encoding LABEL     the encoding of the files, or of the page that the URL is on
  --text TEXT          the visible text of the one URL
  --all                for scan, also print findings that are only information
  --reveal-passwords   do not mask passwords and tokens
  --help, --version

Exit status
  0 clean, 1 findings at the --fail-on level or worse, 2 wrong usage or unreadable input`;
