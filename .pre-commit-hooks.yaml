- id: skill-portability
  name: skill-portability
  description: Audits the repository's agent skills for every provider.
  entry: skill-portability audit --allow-empty
  language: node
  # A change to any file of a skill can break a link in its SKILL.md.
  pass_filenames: false
  always_run: true
