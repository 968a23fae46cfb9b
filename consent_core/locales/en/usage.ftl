# `--help` for the commands that teachers use. Ids are made as in help.ftl.

usage-publish = Write ballots, a scene or a course as one page that needs no server.
usage-publish-file = Ballots, a scene, or a course that ends in .toml.
usage-publish-out = It gets an index.html.
usage-publish-rule = The rule that the page opens with. One of: { $rules }.
usage-publish-question = The heading; by default the file's title.
usage-publish-at = Where the point of a scene starts.
