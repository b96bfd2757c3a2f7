# YAML that one parser takes and another refuses.
flow-unindented:
  text: "---\nname: flow-unindented\ndescription: Sorts notes\ntags: [a,\nb]\n---\n# Sort notes\n\nNewest first.\n"
flow-closed-at-margin:
  text: "---\nname: flow-closed-at-margin\ndescription: Sorts notes\ntags: [\n  a\n]\n---\n# Sort notes\n\nNewest first.\n"
flow-tab-indent:
  text: "---\nname: flow-tab-indent\ndescription: Sorts notes\ntags: [\n\ta\n]\n---\n# Sort notes\n\nNewest first.\n"
flow-colon-before-bracket:
  text: "---\nname: flow-colon-before-bracket\ndescription: Sorts notes\nmetadata:\n  tags:\n    - [a:]\n---\n# Sort notes\n\nNewest first.\n"
flow-lone-hyphen:
  text: "---\nname: flow-lone-hyphen\ndescription: Sorts notes\nmetadata:\n  tags: [-]\n---\n# Sort notes\n\nNewest first.\n"
quote-wrapped-unindented:
  text: "---\nname: quote-wrapped-unindented\ndescription: \"Sorts\nnotes\"\n---\n# Sort notes\n\nNewest first.\n"
quote-then-hash:
  text: "---\nname: quote-then-hash\ndescription: \"Sorts notes\"#7\n---\n# Sort notes\n\nNewest first.\n"
escape-surrogates:
  text: "---\nname: escape-surrogates\ndescription: \"Sorts \\ud83d\\ude00\"\n---\n# Sort notes\n\nNewest first.\n"
value-comma-start:
  text: "---\nname: value-comma-start\ndescription: , sorts\n---\n# Sort notes\n\nNewest first.\n"
value-tagged:
  text: "---\nname: value-tagged\ndescription: !important Sorts notes\n---\n# Sort notes\n\nNewest first.\n"
value-anchored:
  text: "---\nname: value-anchored\ndescription: &notes Sorts notes\n---\n# Sort notes\n\nNewest first.\n"
control-character:
  text: "---\nname: control-character\ndescription: Sorts\u0001notes\n---\n# Sort notes\n\nNewest first.\n"
line-separator:
  text: "---\nname: line-separator\ndescription: Sorts\u2028notes\n---\n# Sort notes\n\nNewest first.\n"
block-tab-start:
  text: "---\nname: block-tab-start\ndescription: |\n  \tSorts notes\n---\n# Sort notes\n\nNewest first.\n"
block-at-margin:
  text: "---\nname: block-at-margin\ndescription: \n|\n  Sorts notes\n---\n# Sort notes\n\nNewest first.\n"
key-duplicate-unknown:
  text: "---\nname: key-duplicate-unknown\ndescription: Sorts notes\nowner: a\nowner: b\n---\n# Sort notes\n\nNewest first.\n"
key-duplicate-nested:
  text: "---\nname: key-duplicate-nested\ndescription: Sorts notes\nmetadata:\n  a: 1\n  a: 2\n---\n# Sort notes\n\nNewest first.\n"
key-collection:
  text: "---\nname: key-collection\ndescription: Sorts notes\n[a]: b\n---\n# Sort notes\n\nNewest first.\n"
key-merged:
  text: "---\nname: key-merged\n<<: {description: Sorts notes}\n---\n# Sort notes\n\nNewest first.\n"
tab-only-line:
  text: "---\nname: tab-only-line\ndescription: Sorts notes\n\t\nowner: a\n---\n# Sort notes\n\nNewest first.\n"
alias-unknown:
  text: "---\nname: alias-unknown\ndescription: Sorts notes\nowner: *team\n---\n# Sort notes\n\nNewest first.\n"
integer-over-64-bits:
  text: "---\nname: integer-over-64-bits\ndescription: Sorts notes\nbuild: 18446744073709551616\n---\n# Sort notes\n\nNewest first.\n"
document-end:
  text: "---\nname: document-end\ndescription: Sorts notes\n...\n---\n# Sort notes\n\nNewest first.\n"
second-document:
  text: "---\nname: second-document\ndescription: Sorts notes\n...\nowner: a\n---\n# Sort notes\n\nNewest first.\n"
frontmatter-list:
  text: "---\n- frontmatter-list\n---\n# Sort notes\n\nNewest first.\n"
colon-after-brackets:
  text: "---\nname: colon-after-brackets\ndescription: [beta]: Sorts notes\n---\n# Sort notes\n\nNewest first.\n"
colon-on-next-line:
  text: "---\nname: colon-on-next-line\ndescription: Sorts notes\nlicense\n  : MIT\n---\n# Sort notes\n\nNewest first.\n"
flow-comma-at-margin:
  text: "---\nname: flow-comma-at-margin\ndescription: Sorts notes\ntags: [a\n,b]\n---\n# Sort notes\n\nNewest first.\n"
flow-question-mark:
  text: "---\nname: flow-question-mark\ndescription: Sorts notes\ntags: [?]\n---\n# Sort notes\n\nNewest first.\n"
quote-with-tab-line:
  text: "---\nname: quote-with-tab-line\ndescription: 'Sorts\n\t\n  notes'\n---\n# Sort notes\n\nNewest first.\n"
