# `--help` for the commands that teachers use. Ids are made as in help.ftl.

usage-publish = Write ballots, a scene or a course as one page that needs no server.
usage-publish-file = Ballots, a scene, or a course that ends in .toml.
usage-publish-out = It gets an index.html.
usage-publish-rule = The rule that the page opens with. One of: { $rules }.
usage-publish-question = The heading; by default the file's title.
usage-publish-at = Where the point of a scene starts.
usage-consent-course = A course file, whose lessons the Learn page then opens with.
usage-homework = Write a sheet for each student, with worked solutions apart.
usage-homework-roster = A table with a column “name”, and perhaps one “id” or “email”.
usage-homework-secret = Any text that students cannot guess. The same one gives the same sheets.
usage-homework-out = It gets sheets/, solutions/ and key.json. Hand out only the sheets.
usage-homework-title = The heading of every sheet.
usage-mark = Mark the files that students have saved from their sheets.
usage-mark-folder = The folder that consent homework wrote.
usage-mark-answers = The folder of the students' files. Its subfolders are read too.
usage-mark-out = A line for each student, and for each file that does not count.
