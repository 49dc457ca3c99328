- id: step-check-system
  name: step-check
  description: Check STEP and IFC files with the step-check that is installed on the PATH. Nothing is built.
  entry: step-check
  language: system
  files: (?i)\.(stp|step|p21|stpz|ifc|ifczip)(\.(gz|xz|bz2|zip|7z|tar|tgz|rar|zst))*$
  exclude: (^|/)\._[^/]*$
  require_serial: true

- id: step-check
  name: step-check (the first run builds it, about 2 min)
  description: Check STEP and IFC files. The first run builds step-check, which needs a JDK and Maven and takes a minute or two.
  entry: bin/step-check
  language: script
  files: (?i)\.(stp|step|p21|stpz|ifc|ifczip)(\.(gz|xz|bz2|zip|7z|tar|tgz|rar|zst))*$
  exclude: (^|/)\._[^/]*$
  require_serial: true
