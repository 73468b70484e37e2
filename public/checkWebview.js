// Plain ES5, because it has to run in the engines that cannot run the pane, Internet Explorer 11 among them.
(function () {
  function isRecent() {
    try {
      // Lookbehind came last to Safari (16.4), and toSorted to Chromium (110) and Firefox (115).
      return new RegExp('(?<!a)b').test('b') && typeof [].toSorted === 'function';
      // eslint-disable-next-line @typescript-eslint/no-unused-vars -- ES5 requires the binding
    } catch (error) {
      return false;
    }
  }

  // No catalogue has loaded yet, and an old engine never loads one. The English is in index.html.
  var NOTICES = {
    de: {
      starting: 'Wird gestartet…',
      'too-old-title': 'Dieses Word oder dieser Browser ist zu alt',
      'too-old-cause': 'Word Picture Inserter benötigt eine neuere Web-Engine als die hier verwendete.',
      'too-old-remedy':
        'Verwenden Sie unter Windows Microsoft 365 oder Word 2021 oder höher mit der Microsoft Edge WebView2 Runtime. Aktualisieren Sie auf einem Mac Safari auf 16.4 oder höher. Word für das Web funktioniert in jedem aktuellen Browser.',
    },
    es: {
      starting: 'Iniciando…',
      'too-old-title': 'Este Word o este navegador es demasiado antiguo',
      'too-old-cause': 'Word Picture Inserter necesita un motor web más reciente que el que se usa aquí.',
      'too-old-remedy':
        'En Windows, use Microsoft 365, o Word 2021 o posterior, con Microsoft Edge WebView2 Runtime. En un Mac, actualice Safari a la versión 16.4 o posterior. Word para la Web funciona en cualquier navegador actual.',
    },
    fr: {
      starting: 'Démarrage…',
      'too-old-title': 'Cette version de Word ou du navigateur est trop ancienne',
      'too-old-cause': 'Word Picture Inserter nécessite un moteur web plus récent que celui utilisé ici.',
      'too-old-remedy':
        'Sous Windows, utilisez Microsoft 365, ou Word 2021 ou ultérieur, avec Microsoft Edge WebView2 Runtime. Sur Mac, mettez Safari à jour vers la version 16.4 ou ultérieure. Word pour le web fonctionne dans tout navigateur récent.',
    },
    ja: {
      starting: '起動しています…',
      'too-old-title': 'この Word またはブラウザーは古すぎます',
      'too-old-cause': 'Word Picture Inserter には、より新しい Web エンジンが必要です。',
      'too-old-remedy':
        'Windows では、Microsoft 365 または Word 2021 以降を Microsoft Edge WebView2 ランタイムとともに使用してください。Mac では、Safari を 16.4 以降に更新してください。Web 版の Word は、最新のどのブラウザーでも動作します。',
    },
  };

  function chosenLanguage() {
    try {
      return /^[a-z]{2}$/.exec(localStorage.getItem('wpi.language'));
      // eslint-disable-next-line @typescript-eslint/no-unused-vars -- ES5 requires the binding
    } catch (error) {
      return null;
    }
  }

  // Word's address for the pane ends like this: _host_Info=Word$Win32$16.01$de-DE
  var ofWord = /_host_Info=(?:[^$|&]*[$|]){3}([a-z]{2})/i.exec(location.search.replace(/%24|%7C/gi, '|'));
  var language = String(chosenLanguage() || (ofWord ? ofWord[1] : navigator.language))
    .split('-')[0]
    .toLowerCase();
  var notices = NOTICES[language];
  if (notices) document.documentElement.lang = language;
  for (var id in notices) document.getElementById(id).textContent = notices[id];

  if (isRecent()) return;
  var root = document.getElementById('root');
  root.parentNode.removeChild(root);
  document.getElementById('too-old').removeAttribute('hidden');
})();
