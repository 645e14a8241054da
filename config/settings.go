package config

import (
	"reflect"
	"strings"
)

const (
	envPrefix = "KEEPER_"
	// fileSuffix turns a secret's key into the key of a file that holds it.
	fileSuffix = "_file"
)

// setting is one key of the file and the field of a Config that holds it.
type setting struct {
	key   string
	field reflect.Value
}

// settings lists c's fields in their order. Setting one changes c.
func (c *Config) settings() []setting { return fieldsOf("", reflect.ValueOf(c).Elem()) }

func fieldsOf(prefix string, section reflect.Value) []setting {
	var all []setting
	for i := range section.NumField() {
		key, field := prefix+section.Type().Field(i).Tag.Get("mapstructure"), section.Field(i)
		if field.Kind() == reflect.Struct {
			all = append(all, fieldsOf(key+".", field)...)
		} else {
			all = append(all, setting{key, field})
		}
	}
	return all
}

// hasFile reports whether the setting is a secret with a twin that names a file. Keys have fields for that,
// since their files must stay closed in a dry run.
func (s setting) hasFile() bool {
	return s.field.Type() == reflect.TypeFor[Secret]() && !strings.HasPrefix(s.key, "keys.")
}

// knownKeys lists every key that a file may hold.
func knownKeys() []string {
	var keys []string
	for _, s := range new(Config).settings() {
		keys = append(keys, s.key)
		if s.hasFile() {
			keys = append(keys, s.key+fileSuffix)
		}
	}
	return keys
}

// envName returns the environment variable that sets a key.
func envName(key string) string {
	return envPrefix + strings.ToUpper(strings.ReplaceAll(key, ".", "_"))
}

// paths returns the settings that name a file, by key.
func (c *Config) paths() map[string]*string {
	paths := map[string]*string{"journal": &c.Journal, "control_socket": &c.ControlSocket}
	for _, k := range c.Keys.named() {
		paths[k.name+".keystore"], paths[k.name+".password_file"], paths[k.name+".file"] = &k.Keystore, &k.PasswordFile, &k.File
	}
	return paths
}

type namedKey struct {
	name string
	*Key
}

func (k *Keys) named() []namedKey {
	return []namedKey{{"keys.keeper", &k.Keeper}, {"keys.agent", &k.Agent}, {"keys.master", &k.Master}}
}
