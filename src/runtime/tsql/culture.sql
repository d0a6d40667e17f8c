-- How a .NET culture writes numbers and dates. One that is not listed is written as its language is, or else as en-US.
CREATE OR REPLACE FUNCTION plport.culture(name text) RETURNS jsonb
LANGUAGE sql IMMUTABLE STRICT
RETURN (
  SELECT (cultures -> 'en') || coalesce(cultures -> lower(left(name, 2)), '{}') || coalesce(cultures -> lower(name), '{}')
  FROM CAST('{
    "en": {"point": ".", "group": ",", "money": "$n", "debt": "($n)", "/": "/", "d": "M/d/yyyy", "D": "dddd, MMMM d, yyyy",
      "t": "h:mm tt", "T": "h:mm:ss tt", "M": "MMMM d", "Y": "MMMM yyyy",
      "MMMM": "January February March April May June July August September October November December",
      "MMM": "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec",
      "dddd": "Monday Tuesday Wednesday Thursday Friday Saturday Sunday", "ddd": "Mon Tue Wed Thu Fri Sat Sun"},
    "en-gb": {"money": "£n", "debt": "-£n", "d": "dd/MM/yyyy", "D": "dd MMMM yyyy", "t": "HH:mm", "T": "HH:mm:ss", "M": "d MMMM"},
    "de": {"point": ",", "group": ".", "money": "n €", "debt": "-n €", "/": ".", "d": "dd.MM.yyyy", "D": "dddd, d. MMMM yyyy",
      "t": "HH:mm", "T": "HH:mm:ss", "M": "d. MMMM",
      "MMMM": "Januar Februar März April Mai Juni Juli August September Oktober November Dezember",
      "MMM": "Jan Feb Mrz Apr Mai Jun Jul Aug Sep Okt Nov Dez",
      "dddd": "Montag Dienstag Mittwoch Donnerstag Freitag Samstag Sonntag", "ddd": "Mo Di Mi Do Fr Sa So"},
    "fr": {"point": ",", "group": "\u00a0", "money": "n €", "debt": "-n €", "d": "dd/MM/yyyy", "D": "dddd d MMMM yyyy",
      "t": "HH:mm", "T": "HH:mm:ss", "M": "d MMMM",
      "MMMM": "janvier février mars avril mai juin juillet août septembre octobre novembre décembre",
      "MMM": "janv. févr. mars avr. mai juin juil. août sept. oct. nov. déc.",
      "dddd": "lundi mardi mercredi jeudi vendredi samedi dimanche", "ddd": "lun. mar. mer. jeu. ven. sam. dim."},
    "es": {"point": ",", "group": ".", "money": "n €", "debt": "-n €", "d": "dd/MM/yyyy", "D": "dddd, d \"de\" MMMM \"de\" yyyy",
      "t": "H:mm", "T": "H:mm:ss", "M": "d \"de\" MMMM", "Y": "MMMM \"de\" yyyy",
      "MMMM": "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre",
      "MMM": "ene. feb. mar. abr. may. jun. jul. ago. sep. oct. nov. dic.",
      "dddd": "lunes martes miércoles jueves viernes sábado domingo", "ddd": "lu. ma. mi. ju. vi. sá. do."},
    "it": {"point": ",", "group": ".", "money": "n €", "debt": "-n €", "d": "dd/MM/yyyy", "D": "dddd d MMMM yyyy",
      "t": "HH:mm", "T": "HH:mm:ss", "M": "d MMMM",
      "MMMM": "gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre",
      "MMM": "gen feb mar apr mag giu lug ago set ott nov dic",
      "dddd": "lunedì martedì mercoledì giovedì venerdì sabato domenica", "ddd": "lun mar mer gio ven sab dom"},
    "nl": {"point": ",", "group": ".", "money": "€ n", "debt": "€ -n", "/": "-", "d": "d-M-yyyy", "D": "dddd d MMMM yyyy",
      "t": "HH:mm", "T": "HH:mm:ss", "M": "d MMMM",
      "MMMM": "januari februari maart april mei juni juli augustus september oktober november december",
      "MMM": "jan feb mrt apr mei jun jul aug sep okt nov dec",
      "dddd": "maandag dinsdag woensdag donderdag vrijdag zaterdag zondag", "ddd": "ma di wo do vr za zo"},
    "pt": {"point": ",", "group": ".", "money": "R$ n", "debt": "-R$ n", "d": "dd/MM/yyyy", "D": "dddd, d \"de\" MMMM \"de\" yyyy",
      "t": "HH:mm", "T": "HH:mm:ss", "M": "d \"de\" MMMM", "Y": "MMMM \"de\" yyyy",
      "MMMM": "janeiro fevereiro março abril maio junho julho agosto setembro outubro novembro dezembro",
      "MMM": "jan fev mar abr mai jun jul ago set out nov dez",
      "dddd": "segunda-feira terça-feira quarta-feira quinta-feira sexta-feira sábado domingo", "ddd": "seg ter qua qui sex sáb dom"},
    "pt-pt": {"group": "\u00a0", "money": "n €", "debt": "-n €", "D": "d \"de\" MMMM \"de\" yyyy"}
  }' AS jsonb) AS cultures
);
