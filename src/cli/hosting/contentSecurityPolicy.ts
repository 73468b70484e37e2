const DIRECTIVES = {
  'default-src': ["'none'"],
  'script-src': [
    "'self'",
    "'wasm-unsafe-eval'",
    'https://appsforoffice.microsoft.com',
    // office.js fetches MicrosoftAjax.js from here on some hosts.
    'https://ajax.aspnetcdn.com',
  ],
  // Under a self-hosted Office server, office.js checks its host through a frame of its own.
  'frame-src': ['https://appsforoffice.microsoft.com'],
  'worker-src': ["'self'"],
  // Fluent UI, CodeMirror and office.js all inject their styles.
  'style-src': ["'self'", "'unsafe-inline'"],
  'img-src': ["'self'", 'blob:', 'data:'],
  'font-src': ["'self'", 'data:'],
  // No other origin: this is what keeps pictures on the user's computer.
  'connect-src': ["'self'", 'blob:', 'data:'],
  'base-uri': ["'none'"],
  'form-action': ["'none'"],
};

/**
 * Valid both as a header and in a meta element. It has no `frame-ancestors`, because Word on the web
 * frames the pane from many domains, a customer's own among them.
 */
export const CONTENT_SECURITY_POLICY = Object.entries(DIRECTIVES)
  .map(([directive, sources]) => [directive, ...sources].join(' '))
  .join('; ');
