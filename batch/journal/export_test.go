package journal

// OpenFile is the default store.
var OpenFile = openFile

// LimitFile makes the journal's file as large as it can get, like a full disk.
func LimitFile(j *Journal, size int) {
	db := j.store.(*closable).store.(*fileStore).db
	db.MaxSize, db.AllocSize = size, 1
}
