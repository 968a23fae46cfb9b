# Experiments: the Lab page, `consent experiment`, and the files that they write.

lab-title = How do the rules behave over many elections?
lab-lead = Rerun the paper's experiments, then change one and ask a question of your own.
lab-experiment = Experiment
lab-experiment-synthetic = The paper's six models
lab-experiment-pool-size = From 5 to 50 options
lab-experiment-linear = Like the kidney and Moral Machine studies (simulated)
lab-experiment-own = My own elections
lab-untitled = An experiment
lab-change = Change the experiment
lab-toml = Its configuration, in TOML
lab-upload = Your elections, or a table of weights
lab-in-use = In use: { $files }.
lab-line-help = If the files do not say what each voter accepts, add that under [[model]], like this: read = {"{"} approve_top = 2 {"}"}
lab-seed = Random seed
lab-seed-fixed = Random seed (set in the configuration)
lab-plan = { $title }: { $count } { $count ->
    [one] election
   *[other] elections
  } under { $rules } { $rules ->
    [one] rule
   *[other] rules
  }. Press Run.
lab-run = { $begun ->
    [yes] Continue
   *[no] Run
  }
lab-stop = Stop
lab-progress = { $done } of { $all } elections
lab-stopped = Stopped. Run the same command to continue.
lab-written = { $title }: { $count } { $count ->
    [one] election
   *[other] elections
  }. The tables and charts are in { $folder }.
lab-partial = Partial: stopped after { $done } of { $all } elections.
lab-partial-figures = { $partial } The figures cover only those elections.
lab-save = All tables and charts
lab-as-table = Show as a table
lab-open = Open it in the explorer
lab-election-title = { $recipe }; { $model }, election { $name }

## Figures

lab-metric-consent_share = Share of the options with consent
lab-metric-empty = Share of elections in which nothing has consent
lab-metric-below_majority = Share of elections in which an option has consent although fewer than half accept it
lab-metric-lowest_support = Lowest support of an option with consent, median
lab-metric-below_fair_veto = Share of elections in which an option has consent although the fair veto blocks it (ω* < 1)
lab-metric-lowest_omega = Lowest ω* of an option with consent, median
lab-metric-unanimity_breach = How often a contested option has consent although everyone accepts another
lab-metric-rank_correlation = Spearman's ρ between ω* and ε*, mean
lab-metric-kendall_tau = Kendall's τ between ω* and ε*, mean
lab-metric-objector_lifts_block = Share of elections where objectors are found to lift a 2-DVC block
lab-extreme = { $value } ({ $rule }, { $model })
lab-finding = { $metric }: from { $low } to { $high }.
lab-finding-level = { $metric }: { $value } throughout.
lab-interval = { $value } ({ $low } to { $high })
lab-until-run = Until you run it, the chart shows the paper's own figures.
lab-published = As the paper reports it. { $finding }
lab-key-published = ● the paper's figure
lab-key = ● ours, with 95% interval
lab-key-with-paper = ● ours, with 95% interval   ◇ the paper's   ≠ they differ
lab-column-model = Model
lab-column-election = Election
lab-column-rule = Rule
lab-column-value = Value (95%)
lab-column-result = Result
lab-column-ours = Ours (95%)
lab-column-paper = Paper
lab-column-measure = Measure

## Beside the paper

lab-agreement = { $agree } of { $all } figures agree with the paper's
lab-as-sentence = { $title }.
lab-result = { $differs ->
    [yes] ≠ differs
   *[no] agrees
  }
lab-all-six = all six
lab-compared-consent_share = share with consent
lab-compared-below_majority = elections below a majority
lab-compared-below_fair_veto = elections with ω* < 1
lab-only-finished = Only the models that are finished are compared.
lab-paper-note = Both are samples, so about one figure in twenty differs by chance alone. The paper gives neither its radius nor its thresholds for the line and the square: the preset's are those that reproduce its figures.

## Mistakes

lab-in-model = Model { $number }: { $fault }
lab-in-file = { $file }: { $fault }
lab-question = { $file }: { $question } Answer under [[model]] with { $ways }; on the command line, with a flag like { $flags }.
lab-no-toml = The configuration is not valid TOML: { $cause }. Correct it there.
lab-must-be = { $field ->
    [model] The configuration needs a [[model]] section. See the presets for examples.
    [rules] { $key } must be a list of rules, like ["dvc"].
    [mix] { $key } must be a list of tables of keys and values. See the presets for examples.
    [read] { $key } must be a table, like {"{"} approve_top = 2 {"}"}.
    [title] { $key } is { $value }. Write a text in quotes.
    [name] { $key } is { $value }. Write a text in quotes.
    [folder] { $key } is { $value }. Write a path in quotes.
    [weights] { $key } is { $value }. Write a path in quotes.
   *[switch] { $key } is { $value }. Write true or false, without quotes.
  }
lab-many-elections = There are more than { $most } elections. Ask for fewer.
lab-same-name = Another model is called { $name }. Give each its own name.
lab-unknown-key = The key { $key } is unknown. { $cure }
lab-no-whole = { $what } is { $value }. Give a whole number from { $low } to { $high }.
lab-empty-folder = The folder holds no elections. Add files that end in { $endings }.
lab-weights = “weights” must name one file, with a row a voter.
lab-names-no-model = It names no model. Add a line like model = "impartial", or one of: { $models }.
lab-not-uploaded = { $any ->
    [yes] No file is uploaded.
   *[no] No file { $name } is uploaded.
  } Add it under “Change the experiment”.
lab-page-limits = The page runs up to { $elections } elections, each of up to { $cells } voters × options or 1 MB. Choose fewer, or run it with: consent experiment CONFIG.toml -o FOLDER
lab-needs-dask = --scheduler needs Dask. Install it with: pip install "dask[distributed]"
lab-no-scheduler = No Dask scheduler answers at { $address }. Check the address, like tcp://host:8786.
lab-other-run = { $folder } holds a run with other settings or another seed. Choose another folder, or empty it.
lab-no-preset = There is no preset or folder { $name }. { $cure }
lab-bad-path = Cannot use { $path }: { $cause }. Check the path.
lab-experiment-kidney = Kidney exchange (upload the study's weights)
lab-experiment-political = Political elections (upload your copies)
lab-needs-data = This preset runs on your own copy of the data. Give its path: consent experiment { $name } PATH -o FOLDER. docs/paper-tables.md says where it is published.
lab-stray-data = Only the presets kidney and political take a path to data. Leave it out.
lab-metric-one_can_gain = Share of elections in which a single voter could gain by lying
