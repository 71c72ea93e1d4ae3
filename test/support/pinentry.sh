#!/bin/sh
# A pinentry that does as the file `pin` beside it says: "cancel", "wait" until the file changes, or else the PIN to give.
# It notes each prompt in the file `prompts`.
home=$(dirname "$0")
echo OK
while read -r command rest; do
  case $command in
    SETDESC) description=$rest ;;
    GETPIN | CONFIRM)
      printf '%s\n' "$description" >> "$home/prompts"
      while [ "$(cat "$home/pin")" = wait ]; do sleep 0.1; done
      pin=$(cat "$home/pin")
      if [ "$pin" = cancel ] || [ "$command" = CONFIRM ]; then
        echo "ERR 83886179 Operation cancelled <Pinentry>"
        continue
      fi
      echo "D $pin"
      ;;
    BYE) echo OK && exit ;;
  esac
  echo OK
done
