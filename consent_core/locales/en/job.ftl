# Work that runs in another process.

job-working = Working… { $seconds } s
job-waiting = Waiting for other people's work to end… { $seconds } s
job-stop = Stop
job-stopped = The work was stopped. Nothing else has changed.
job-seen = OK
job-again = Start it again
job-too-slow = This was not done within its { $seconds } { $seconds ->
    [one] second
   *[other] seconds
  }, and was stopped. Try fewer options or ballots, or use the command line, which has no such limit.
job-died = The process that did this work was ended twice, perhaps for want of memory. Your ballots are safe. Try again, or with fewer options or ballots.
job-dropped = This page was idle while the server ran short of memory, and has been restored from its link. Steps to undo are gone, and so is any file that was not in use yet: upload it again.
job-died-experiment = Workers keep being ended, perhaps for want of memory. { $done } of { $all } elections are done and kept. Run the same command to resume, with fewer --jobs.
