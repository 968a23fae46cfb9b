# German, model-translated from en/among.ftl.

among-note = Die Option wird unter denen beurteilt, die zu ihr geantwortet haben ({ $count }). { $rest } { $rest ->
    [one] weitere Person ließ sie leer und enthält sich
   *[other] weitere ließen sie leer und enthalten sich
  }.
among-convention = Für diese Option sind „die Abstimmenden“ die, die zu ihr geantwortet haben ({ $count }).
among-by-shares = Leerfelder sind Enthaltungen. Befürworter und Gegner einer Option sind deshalb als Teile derer gezeichnet, die zu ihr geantwortet haben.
among-unanswered = Niemand hat zu ihr geantwortet, und eine Option ohne Antworten hat keinen Konsent.
among-unanswered-caption = Alle ließen sie leer.
among-no-game = Niemand hat zu { $name } geantwortet, also gibt es dazu kein Spiel. Wählen Sie unter „Warum?“ eine andere Option.
among-if = { $way ->
    [abstain] Wären Leerfelder Enthaltungen
   *[object] Wären Leerfelder Ablehnungen
  }
among-would-turn = { among-if }, { $consent ->
    [yes] wäre die Option blockiert
   *[no] hätte die Option Konsent
  }.
among-change = { $consent ->
    [yes] keinen Konsent mehr
   *[no] Konsent
  } für { $options }
among-would-change = { among-if }, gäbe es { $changes }.
among-offer = { $way ->
    [abstain] Leerfelder als Enthaltung
   *[object] Leerfelder als Ablehnung
  }
among-tried = Leerfelder sind { $way ->
    [abstain] Enthaltungen
   *[object] Ablehnungen
  }
among-with-flag = { $sentence } Mit --blanks { $way ->
    [abstain] abstain
   *[object] object
  } sehen Sie das.
among-ballot-read = { $ballot } Enthaltung: { $options }.
among-abstains = { $count ->
    [one] enthält sich
   *[other] enthalten sich
  }
among-reason-support = { $extent ->
    [nobody] { $voters ->
        [0] niemand hat zu der Option geantwortet
       *[other] niemand, der geantwortet hat, akzeptiert die Option
      }
    [all] { $voters ->
        [one] die einzige Person, die geantwortet hat, akzeptiert die Option
       *[other] alle { $voters }, die geantwortet haben, akzeptieren die Option
      }
   *[some] { $only ->
        [yes] nur{" "}
       *[no] {""}
      }{ $accept } der { $voters }, die geantwortet haben, { $accept ->
        [one] akzeptiert
       *[other] akzeptieren
      } die Option
  }
among-reason-principle = { $everyone ->
    [yes] Jede Gruppe darf
   *[no] Gegner dürfen
  } einen Teil der Liste ausschließen, der kleiner ist als ihr Teil der Antwortenden.
among-reason-share = Die Gruppe stellt { $share } der Antwortenden.
among-reason-share-short = Die Gruppe stellt nur { $share } der Antwortenden und braucht mehr.
among-reason-takes-too-many = Selbst alle Antwortenden wären zu wenige.
among-reason-weighing-scaled = Vetos zählen { $strength ->
    [double] doppelt
    [triple] dreifach
    [half] halb
    [more] mehr
   *[less] weniger
  }: Diese { $share } der Antworten reichen für { $reach } der Liste.
among-reason-why-so-many = { $whom ->
    [scaled] Bei dieser Stärke braucht es
    [broad] Bei dieser Zustimmung braucht es
   *[other] Es braucht
  } für den Ausschluss von { $must_go } der { $options } Optionen mehr als { $all ->
    [yes] die Zahl
   *[no] { $share }
  } { $whom ->
    [support] der Befürworter ({ $among })
   *[other] der Antwortenden ({ $among })
  }: mehr als { $worth }, also { $takes }.
among-reason-numbers-scaled = Vetos zählen hier { $strength ->
    [double] doppelt
    [triple] dreifach
   *[more] mehr
  }, also können über { $limit } der Antwortenden die ganze Liste ausschließen. { $object } { $object ->
    [one] ist
   *[other] sind
  } dagegen, und das ist mehr.
among-reason-bar-caption = { $share } der Antwortenden akzeptieren die Option; das { $reached ->
    [yes] erreicht
   *[no] verfehlt
  } die { $needed }, die diese Regel verlangt.
among-reason-frontier-share = Dazu braucht es über { $share } der Antwortenden: { $takes }.
among-reason-count = { $share } der Antwortenden müssen die Option akzeptieren, also { $needed }, und sie hat { $accept }.
among-reason-sum = Unter den Antwortenden ergeben die Punkte der Option { $total } und die Linien { $bar }.
among-reason-change-newcomers = Die Option { $consent ->
    [yes] wäre blockiert
   *[no] käme durch
  }, wenn { $count } weitere { $count ->
    [one] Person antwortete
   *[other] Abstimmende antworteten
  }, die { $consent ->
    [yes] alles andere
   *[no] nur sie
  } { $count ->
    [one] akzeptiert
   *[other] akzeptieren
  }.
among-picture-group = Diese Gruppe: { $count }, also { $share } { $supporters ->
    [yes] so viele
   *[no] der Antwortenden
  }
among-picture-everyone = Alle Antwortenden
among-contests = Es zählt nur, wer zu beiden geantwortet hat; wer davon beide akzeptiert, setzt aus.
among-dominated = Alle, die zu beiden geantwortet haben, finden { $rival } ebenso gut, und { $other } Gegner { $other ->
    [one] zieht
   *[other] ziehen
  } jene Option vor.
among-undominated = Keine andere Option ist für alle, die zu beiden geantwortet haben, ebenso gut und für einen Gegner besser.
among-shortfall = Der Fehlbetrag jeder Option wird von den Antwortenden auf alle Abstimmenden hochgerechnet.
among-unpopular = Keine wird auch nur von der Hälfte derer akzeptiert, die zu ihr geantwortet haben.
among-below-majority = { $options } { $count ->
    [one] hat Konsent, obwohl weniger als die Hälfte der Antwortenden diese Option akzeptiert.
   *[other] haben Konsent, obwohl weniger als die Hälfte der Antwortenden sie akzeptiert.
  }
among-principle = Leerfelder sind Enthaltungen: Für eine Option zählt nur, wer zu ihr geantwortet hat.
