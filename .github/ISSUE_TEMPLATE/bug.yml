name: Report a problem
description: Something went wrong in the pane, in a script or in the document.
labels: [bug]
body:
  - type: markdown
    attributes:
      value: Other people can read this report. Do not attach private pictures or documents.
  - type: textarea
    id: steps
    attributes:
      label: What did you do?
      description: List the steps. Say whether it also happens with **Try sample pictures** in a new document.
    validations:
      required: true
  - type: textarea
    id: result
    attributes:
      label: What happened, and what did you expect?
      description: Include the message that you saw. A screenshot helps.
    validations:
      required: true
  - type: dropdown
    id: where
    attributes:
      label: Where?
      options:
        - Word for Windows
        - Word for Mac
        - Word on the web
        - Word for iPad
        - A browser, without Word
        - The command line
    validations:
      required: true
  - type: textarea
    id: details
    attributes:
      label: Details
      description: >-
        Before you close the pane, choose **Settings > Message log > Copy details**, and paste the text here.
        It has versions and error codes, and nothing from your document or your pictures.
        If the pane does not open, give your version of Word. For the command line, give the result of `wpi --version`.
      render: text
    validations:
      required: true
