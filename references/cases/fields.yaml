# Who is offered a skill. Each case is one frontmatter key, or one key of a YAML file beside SKILL.md.
# `value` is YAML as typed. A host that has no list of commands is tried with the `invoke` cases only.
plain: { key: license, value: MIT }
manual-only-true: { key: disable-model-invocation, value: 'true' }
manual-only-capital: { key: disable-model-invocation, value: 'True' }
manual-only-quoted: { key: disable-model-invocation, value: '"true"' }
manual-only-quoted-capital: { key: disable-model-invocation, value: '"True"' }
manual-only-yes: { key: disable-model-invocation, value: 'yes' }
manual-only-yes-capital: { key: disable-model-invocation, value: 'Yes' }
manual-only-on: { key: disable-model-invocation, value: 'on' }
manual-only-one: { key: disable-model-invocation, value: '1' }
manual-only-quoted-one: { key: disable-model-invocation, value: '"1"' }
manual-only-false: { key: disable-model-invocation, value: 'false' }
manual-only-quoted-false: { key: disable-model-invocation, value: '"false"' }
manual-only-no: { key: disable-model-invocation, value: 'no' }
model-only-false: { key: user-invocable, value: 'false', invoke: true }
model-only-capital: { key: user-invocable, value: 'False' }
model-only-quoted: { key: user-invocable, value: '"false"' }
model-only-quoted-capital: { key: user-invocable, value: '"False"' }
model-only-no: { key: user-invocable, value: 'no' }
model-only-no-capital: { key: user-invocable, value: 'No' }
model-only-off: { key: user-invocable, value: 'off' }
model-only-zero: { key: user-invocable, value: '0' }
model-only-quoted-zero: { key: user-invocable, value: '"0"' }
model-only-true: { key: user-invocable, value: 'true' }
model-only-quoted-true: { key: user-invocable, value: '"true"' }
model-only-yes: { key: user-invocable, value: 'yes' }
disabled-true: { key: disabled, value: 'true' }
disabled-quoted: { key: disabled, value: '"true"' }
disabled-false: { key: disabled, value: 'false' }
enabled-false: { key: enabled, value: 'false' }
enabled-quoted: { key: enabled, value: '"false"' }
enabled-true: { key: enabled, value: 'true' }
manual-only-underscores: { key: disable_model_invocation, value: 'true' }
manual-only-camel-case: { key: disableModelInvocation, value: 'true' }
model-only-misspelt: { key: user-invokable, value: 'false' }
sidecar-false: { file: agents/openai.yaml, key: policy.allow_implicit_invocation, value: 'false' }
sidecar-quoted: { file: agents/openai.yaml, key: policy.allow_implicit_invocation, value: '"false"' }
sidecar-true: { file: agents/openai.yaml, key: policy.allow_implicit_invocation, value: 'true' }
paths: { key: paths, value: '["src/**"]' }
argument-hint: { key: argument-hint, value: a folder of notes }
