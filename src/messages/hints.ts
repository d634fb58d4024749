import type { Wording } from './wording.js';

/** The words of hints and answers. */
export const HINTS = {
  'hint.id': { en: 'H{number}', de: 'H{number}', fr: 'I{number}', es: 'P{number}' },

  'question.finish': {
    en: 'How do I finish?',
    de: 'Wie komme ich ans Ziel?',
    fr: 'Comment terminer\u00a0?',
    es: '¿Cómo llego al final?',
  },
  'question.get': {
    en: 'How do I get {name}?',
    de: 'Wie bekomme ich {name}?',
    fr: 'Comment obtenir {name}\u00a0?',
    es: '¿Cómo consigo {name}?',
  },
  'question.onward': {
    en: 'How do I get further from sheet {sheet}?',
    de: 'Wie komme ich von Bogen {sheet} aus weiter?',
    fr: 'Comment aller plus loin depuis la feuille {sheet}\u00a0?',
    es: '¿Cómo sigo adelante desde la hoja {sheet}?',
  },
  'question.find': {
    en: 'Where do I find {name}?',
    de: 'Wo finde ich {name}?',
    fr: 'Où trouver {name}\u00a0?',
    es: '¿Dónde encuentro {name}?',
  },
  'question.about': {
    en: 'What do I do about {name}?',
    de: 'Was mache ich mit {name}?',
    fr: 'Que faire pour {name}\u00a0?',
    es: '¿Qué hago con {name}?',
  },
  'question.left': {
    en: 'What have I missed?',
    de: 'Was habe ich übersehen?',
    fr: 'Qu’ai-je manqué\u00a0?',
    es: '¿Qué se me ha pasado?',
  },
  'question.again': {
    en: '{question} ({number})',
    de: '{question} ({number})',
    fr: '{question} ({number})',
    es: '{question} ({number})',
  },

  'hint.where': {
    en: 'The place for this is sheet {sheet}.',
    de: 'Der Ort dafür ist Bogen {sheet}.',
    fr: 'Cela se passe sur la feuille {sheet}.',
    es: 'El lugar para esto es la hoja {sheet}.',
  },
  'hint.thing': {
    en: 'Think about {name}.',
    de: 'Denk an {name}.',
    fr: 'Pensez à {name}.',
    es: 'Piensa en {name}.',
  },
  'hint.several': {
    en: 'Think about {name}, and what might go with it.',
    de: 'Denk an {name} und daran, was dazu passen könnte.',
    fr: 'Pensez à {name}, et à ce qui pourrait aller avec.',
    es: 'Piensa en {name} y en qué más podría hacer falta.',
  },
  'hint.room': {
    en: 'Think about the room itself.',
    de: 'Denk an den Raum selbst.',
    fr: 'Pensez à la pièce elle-même.',
    es: 'Piensa en la propia sala.',
  },
  'hint.action': {
    en: 'You need no sum for this.',
    de: 'Dafür brauchst du keine Summe.',
    fr: 'Aucune somme n’est nécessaire.',
    es: 'Para esto no necesitas ninguna suma.',
  },
  'hint.code': {
    en: 'There is a number to be worked out from the clues.',
    de: 'Aus den Hinweisen im Spiel ergibt sich eine Zahl.',
    fr: 'Il y a un nombre à déduire des indices du jeu.',
    es: 'Hay un número que se deduce de las pistas del juego.',
  },

  'answer.sum': {
    en: 'Add {terms}.',
    de: 'Addiere {terms}.',
    fr: 'Additionnez {terms}.',
    es: 'Suma {terms}.',
  },
  'answer.code': {
    en: 'Look up {code}.',
    de: 'Schlage {code} nach.',
    fr: 'Cherchez {code}.',
    es: 'Busca {code}.',
  },
  'answer.action': {
    en: 'Take the action {name}.',
    de: 'Wähle die Aktion {name}.',
    fr: 'Faites l’action {name}.',
    es: 'Haz la acción {name}.',
  },
  'answer.choice': {
    en: 'Choose “{label}”.',
    de: 'Wähle „{label}“.',
    fr: 'Choisissez «\u00a0{label}\u00a0».',
    es: 'Elige «{label}».',
  },
  'answer.roll': {
    en: 'A {face} on the die will do.',
    de: 'Mit einer {face} auf dem Würfel klappt es.',
    fr: 'Un {face} au dé fera l’affaire.',
    es: 'Con un {face} en el dado sale bien.',
  },
} satisfies Wording;
