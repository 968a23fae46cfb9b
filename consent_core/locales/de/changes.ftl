# German, model-translated from en/changes.ftl.

changes-minds = { $which ->
    [lost] {""}
   *[other] { $won } Gegner { $won ->
        [one] akzeptiert
       *[other] akzeptieren
      } nun { $name }
  }{ $which ->
    [both] , und{" "}
   *[other] {""}
  }{ $which ->
    [won] {""}
   *[other] { $lost } Befürworter { $lost ->
        [one] wendet
       *[other] wenden
      } sich { $which ->
        [both] dagegen
       *[other] gegen { $name }
      }
  }
changes-minds-back = Meinungswechsel zurücknehmen
changes-if = Angenommen, { $change }. Dann { $consent ->
    [yes] wäre die Option blockiert
   *[no] käme die Option durch
  }.
changes-if-proved = { $sentence } { $proof }
changes-win-over = { $who } { $count ->
    [one] akzeptiert
   *[other] akzeptieren
  } nun { $name }
changes-newcomers = { $count } neue { $count ->
    [one] Person kommt hinzu und akzeptiert
   *[other] Abstimmende kommen hinzu und akzeptieren
  } { $consent ->
    [yes] alles außer
   *[no] nur
  } { $name }
changes-drop = { $name } wird von der Liste gestrichen
changes-proof-smallest = Die Suche hat bewiesen, dass weniger nicht reichen.
changes-proof-unshrinkable = Keiner von ihnen ist entbehrlich, doch es kann eine kleinere Gruppe geben.
changes-proof-enough = Das reicht; vielleicht reichen auch weniger.
changes-no-winning-over = Nach dieser Regel würde es nicht reichen, die Gegner zu gewinnen.
changes-no-time = Die Zeit lief ab, bevor eine Gruppe zum Umstimmen gefunden war.
changes-more-drops = { $count ->
    [one] Auch das Streichen von { $count } weiteren Option
   *[other] Auch das Streichen einer beliebigen von { $count } weiteren Optionen
  } würde das Urteil wenden.
changes-drops-tried = Die Zeit reichte nur, um { $count } der anderen Optionen einzeln zu streichen.
changes-no-drops = Keine einzelne andere Option würde das Urteil wenden, wenn man sie striche.
changes-list-counts = Ein Veto deckt einen Teil der Liste ab, also zählt auch eine aussichtslose oder fast gleiche Option.
changes-no-strength = Niemand ist dagegen, also ist kein Veto je stark genug, die Option zu blockieren.
changes-strength = Das einstellbare Veto verschont die Option bis zur Stärke { $exact }{ $differ ->
    [yes] {" "}({ $rough })
   *[no] {""}
  } und blockiert sie darüber.
changes-other-rule = Nach „{ $rule }“ { $consent ->
    [yes] ist sie blockiert
   *[no] hat sie Konsent
  }.
changes-rules-agree = Alle { $research ->
    [yes] Regeln
   *[no] Hauptregeln
  } sind sich bei dieser Option einig.
changes-standing = { $headline } { $line }
changes-same-verdict = Beide { $consent ->
    [yes] haben Konsent
   *[no] sind blockiert
  }. Konsent ist eine engere Wahl: Er ordnet die beiden nicht.
changes-head-to-head = Im Duell, ohne alle, die beide akzeptieren, hat { $kept } { $own } { $own ->
    [one] Stimme
   *[other] Stimmen
  } und { $lost } { $other }.
changes-coins-apart = Gegen { $lost } bringt eine Gruppe { $lost_most } Münzen je Option auf, die sie kaufen muss, bei einem Preis von { $lost_price }. Gegen { $kept } bringt keine Gruppe mehr als { $kept_most } auf, bei einem Preis von { $kept_price }.
changes-not-how-many = Es kommt also nicht darauf an, wie viele gegen { $lost } sind, sondern wie tief sie die Option einordnen und wie einig sie sind.
