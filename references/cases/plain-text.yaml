# Ordinary text in an instruction file, which a host may take for its own syntax. No file that it could name exists.
package: Install @scope/pkg first.
handle: Ask @alice first.
handle-in-brackets: Ask (@alice) first.
address: Write to alice@example.com first.
decorator: Mark it @Override first.
alias: Import from @/lib/notes first.
number: Meet @5 first.
in-code: Install `@scope/pkg` first.
in-longer-code: Run `npm i @scope/pkg` first.
in-fence: "```\nnpm i @scope/pkg\n```"
in-tilde-fence: "~~~\nnpm i @scope/pkg\n~~~"
indented: "    npm i @scope/pkg"
comment: <!-- Keep it short. -->
comment-lines: "<!--\nKeep it\n\nshort.\n-->"
comment-in-line: Sort <!-- Keep it short. --> them.
comment-in-fence: "```\n<!-- Keep it short. -->\n```"
dollars: Pay $1 for $ARGUMENTS and ${HOME}.
braces: Fill {{name}} and {env:HOME} and {file:./a.md}.
shell: Run !`echo hello` first.
